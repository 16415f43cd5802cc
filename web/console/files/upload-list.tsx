import { ActionIcon, Box, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dotted } from '../../format/words';
import { once } from '../../ui/once';
import { Section } from '../../ui/section';
import { formatSize } from './file-words';
import { cancel, pause, type QueuedUpload, resume, useUploads } from './upload-queue';

const STEPS = {
  waiting: { note: 'Waiting', label: 'Pause', act: pause },
  sending: { note: null, label: 'Pause', act: pause },
  paused: { note: 'Paused', label: 'Resume', act: resume },
  failed: { note: null, label: 'Try again', act: resume },
};

export function UploadList(): ReactNode {
  const uploads = useUploads();
  return (
    uploads.length > 0 && (
      <Section title="Uploads">
        <Stack>
          {uploads.map((upload) => (
            <UploadRow key={upload.id} upload={upload} />
          ))}
        </Stack>
      </Section>
    )
  );
}

function UploadRow({ upload }: { upload: QueuedUpload }): ReactNode {
  const { file, status, share, error } = upload;
  const { note, label, act } = STEPS[status];
  return (
    <Group role="group" aria-label={file.name} gap="xs" wrap="nowrap">
      <Box flex={1} miw={0}>
        <Text size="sm" fw={550} truncate>
          {file.name}
        </Text>
        {error ? (
          <Text size="sm" c="var(--mantine-color-error)" role="alert">
            {error}
          </Text>
        ) : (
          <>
            <Progress
              aria-label="Sent"
              value={Math.round(share * 100)}
              color={status === 'sending' ? undefined : 'gray'}
              size="sm"
              my={4}
            />
            <Text size="xs" c="dimmed">
              {dotted(note, `${formatSize(share * file.size)} of ${formatSize(file.size)}`)}
            </Text>
          </>
        )}
      </Box>
      <Button variant="default" size="xs" w={88} onClick={once(() => act(upload))}>
        {label}
      </Button>
      <ActionIcon variant="subtle" color="gray" aria-label="Cancel" onClick={once(() => cancel(upload))}>
        <X size={16} />
      </ActionIcon>
    </Group>
  );
}
