import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { count } from '../../format/words';
import { ActionButton } from '../../ui/action-button';
import { Notice } from '../../ui/notice';
import { Section } from '../../ui/section';
import { ChangeList } from './change-list';
import { FaultList } from './fault-list';
import { Outcome } from './outcome';
import type { Preview } from './requests';

interface Props {
  preview: Preview;
  /** A newer preview is on its way. */
  isStale: boolean;
  onImport: () => Promise<unknown>;
}

/** Whether a file can be imported: its faults if not, and its changes if so. */
export function Verdict({ preview, isStale, onImport }: Props): ReactNode {
  const changes = preview.created + preview.updated;
  if (preview.errors.length > 0) {
    return (
      <>
        <Notice tone="bad">
          The file has {count(preview.errors.length, 'fault')}, so nothing can be imported yet. Once you have
          mended it, save it and choose it again.
        </Notice>
        <FaultList faults={preview.errors} />
      </>
    );
  }
  if (changes === 0) {
    const reason =
      preview.unchanged > 0 ? 'The shop already has all that the file says.' : 'The file lists no products.';
    return <Notice>There is nothing to import. {reason}</Notice>;
  }
  return (
    <>
      <Section title="Ready to import">
        <Group justify="space-between" align="flex-end">
          <Box flex="1 1 240px" miw={0}>
            <Outcome of={preview} />
            <Text size="sm" c="dimmed">
              Nothing is saved yet. An import can't be undone.
            </Text>
          </Box>
          <ActionButton action={onImport} disabled={isStale}>
            Import {count(changes, 'product')}
          </ActionButton>
        </Group>
      </Section>
      <ChangeList preview={preview} />
    </>
  );
}
