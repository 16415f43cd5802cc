import { Box, Checkbox, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { count } from '../../format/words';
import { ActionButton } from '../../ui/action-button';
import { Notice } from '../../ui/notice';
import { Section } from '../../ui/section';
import { ChangeList } from './change-list';
import { FaultList } from './fault-list';
import { Outcome } from './outcome';
import type { Preview } from './requests';
import { SHOPS, type Subject, SUBJECTS } from './subjects';
import { WarningList } from './warning-list';

interface Props {
  subject: Subject;
  preview: Preview;
  /** A newer preview is on its way. */
  isStale: boolean;
  onImport: (images?: true) => Promise<unknown>;
}

/** Whether a file can be imported: its faults if not, and its changes if so. */
export function Verdict(props: Props): ReactNode {
  const { preview } = props;
  const { errors } = preview;
  return (
    <>
      {'format' in preview && preview.format !== 'holdfast' && (
        <Notice>This is read as a {SHOPS[preview.format]} export.</Notice>
      )}
      {errors.length > 0 ? (
        <>
          <Notice tone="bad">
            The file has {count(errors.length, 'fault')}, so nothing can be imported yet. Once you have mended
            it, save it and choose it again.
          </Notice>
          <FaultList faults={errors} />
        </>
      ) : (
        <>
          <Offer {...props} />
          <WarningList warnings={preview.warnings} />
          {'changes' in preview && preview.changes.length > 0 && <ChangeList preview={preview} />}
        </>
      )}
    </>
  );
}

function Offer({ subject, preview, isStale, onImport }: Props): ReactNode {
  const [wantsPictures, setWantsPictures] = useState(false);
  const changes = preview.created + preview.updated;
  const pictures = 'images' in preview ? preview.images.listed : 0;
  const fetches = (pictures > 0 && wantsPictures) || undefined;
  if (changes + pictures === 0) {
    const reason =
      preview.unchanged > 0
        ? 'The shop already has all that the file says.'
        : `The file lists no ${subject}.`;
    return <Notice>There is nothing to import. {reason}</Notice>;
  }
  return (
    <Section title="Ready to import">
      <Group justify="space-between" align="flex-end">
        <Box flex="1 1 240px" miw={0}>
          <Outcome of={preview} />
          <Text size="sm" c="dimmed">
            Nothing is saved yet. An import can't be undone.
          </Text>
          {pictures > 0 && (
            <Checkbox
              mt="sm"
              label={`Fetch the ${count(pictures, 'picture')} that the file names`}
              description="Those that were fetched before are skipped."
              checked={wantsPictures}
              onChange={({ target }) => setWantsPictures(target.checked)}
            />
          )}
        </Box>
        <ActionButton action={() => onImport(fetches)} disabled={isStale || (changes === 0 && !fetches)}>
          {changes > 0 ? `Import ${count(changes, SUBJECTS[subject].noun)}` : 'Fetch the pictures'}
        </ActionButton>
      </Group>
    </Section>
  );
}
