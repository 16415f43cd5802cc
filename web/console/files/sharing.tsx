import { Group, NativeSelect, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, byId } from '../../api/client';
import { shop } from '../../api/shop';
import type { Schema } from '../../api/types';
import { formatTime } from '../../format/time';
import { ActionButton } from '../../ui/action-button';
import { CopyField } from '../../ui/copy-field';
import { Section } from '../../ui/section';
import type { StoredFile } from './file-words';
import { HOUR, temporaryLink } from './temporary-links';

const LIFETIMES = [
  { value: String(HOUR / 6), label: '10 minutes' },
  { value: String(HOUR), label: '1 hour' },
  { value: String(24 * HOUR), label: '1 day' },
  { value: String(7 * 24 * HOUR), label: '1 week' },
];

export function Sharing({ file }: { file: StoredFile }): ReactNode {
  const other = file.visibility === 'public' ? 'private' : 'public';
  const toggle = (
    <ActionButton
      variant="default"
      size="xs"
      action={() => api.PATCH('/api/files/{id}', { ...byId(file.id), body: { visibility: other } })}
      done={`The file is now ${other}`}
    >
      Make {other}
    </ActionButton>
  );
  return (
    <Section title="Sharing" actions={shop().has_public_files && toggle}>
      <Stack>
        {file.visibility === 'public' && shop().has_public_files ? (
          <CopyField
            label="Public link"
            value={file.url}
            description="Anyone who has it can open the file."
          />
        ) : (
          <Text size="sm" c="dimmed">
            A private file doesn't show on the guest pages. To let someone open it, send them a temporary
            link.
          </Text>
        )}
        <TemporaryLink id={file.id} />
      </Stack>
    </Section>
  );
}

function TemporaryLink({ id }: { id: string }): ReactNode {
  const [seconds, setSeconds] = useState(HOUR);
  const [link, setLink] = useState<Schema<'TemporaryUrl'>>();
  return (
    <>
      <Group gap="xs" align="flex-end">
        <NativeSelect
          label="A link that works for"
          data={LIFETIMES}
          value={String(seconds)}
          onChange={({ target }) => {
            setSeconds(Number(target.value));
            setLink(undefined);
          }}
          flex={1}
        />
        <ActionButton variant="default" action={() => temporaryLink(id, seconds).then(setLink)}>
          Create link
        </ActionButton>
      </Group>
      {link && (
        <CopyField
          label="Temporary link"
          value={link.url}
          description={`It works until ${formatTime(link.expires_at)}. Only deleting the file ends it sooner.`}
        />
      )}
    </>
  );
}
