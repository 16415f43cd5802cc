import '@mantine/dropzone/styles.layer.css';

import { Button, Group, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { tellFailed } from '../../ui/toasts';

interface Props {
  /** The button's words. */
  label: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
  /** Beside the button. */
  children: ReactNode;
}

/** A place to drop files on, or to choose them from. The same file can be chosen twice running. */
export function FileDrop({ label, multiple = false, onFiles, children }: Props): ReactNode {
  return (
    <Dropzone
      multiple={multiple}
      onDrop={onFiles}
      onReject={() => tellFailed('Drop one file at a time.')}
      useFsAccessApi={false}
      // The button takes the focus, and its click reaches the zone.
      activateOnKeyboard={false}
      enablePointerEvents
      inputProps={{ style: { display: 'none' } }}
      radius="lg"
      p="lg"
    >
      <Group justify="center" gap="sm" ta="center">
        <Button variant="default" leftSection={<Upload size={16} />}>
          {label}
        </Button>
        <Text size="sm" c="dimmed" miw={0}>
          {children}
        </Text>
      </Group>
    </Dropzone>
  );
}
