import { Button, Stack, Text } from '@mantine/core';
import { RotateCw, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { queries } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { count } from '../../../format/words';
import { Empty } from '../../../ui/empty';
import { Loaded } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import { Section } from '../../../ui/section';
import { Tag } from '../../../ui/tag';
import { tellFailed } from '../../../ui/toasts';
import { type Column, DataTable } from '../../layout/data-table';
import { Page } from '../../layout/page';
import { Footnote, Setting } from '../records/footnote';

type Finding = Schema<'DoctorFinding'>;

const COLUMNS: Column<Finding>[] = [
  {
    header: 'Finding',
    cell: ({ severity, message, fix }) => (
      <Stack gap={4} align="flex-start" py={2} style={{ overflowWrap: 'anywhere' }}>
        {severity === 'error' ? <Tag tone="bad">Problem</Tag> : <Tag tone="warning">Warning</Tag>}
        <Text size="sm" fw={550}>
          {message}
        </Text>
        <Text size="sm" c="dimmed">
          {fix}
        </Text>
      </Stack>
    ),
  },
  {
    header: 'Setting',
    align: 'right',
    visibleFrom: 'sm',
    cell: ({ setting }) => setting && <Setting>{setting}</Setting>,
  },
];

export function DoctorPage(): ReactNode {
  // A check calls Stripe and the file store, which a glance at another window shouldn't repeat.
  const report = queries.useQuery('get', '/api/doctor', {}, { refetchOnWindowFocus: false });
  const again = (
    <Button
      variant="default"
      leftSection={<RotateCw size={16} />}
      loading={report.isRefetching}
      onClick={() => void report.refetch({ throwOnError: true }).catch(tellFailed)}
    >
      Check again
    </Button>
  );
  return (
    <Page title="Check-up" description="What stands between this shop and going public." actions={again}>
      <Loaded query={report}>{({ findings }) => <Findings findings={findings} />}</Loaded>
    </Page>
  );
}

function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const problems = findings.filter(({ severity }) => severity === 'error').length;
  const empty = (
    <Empty icon={ShieldCheck} title="Ready to go public">
      Nothing is amiss in the settings, the products or the orders.
    </Empty>
  );
  return (
    <>
      {problems > 0 && (
        <Notice tone="warning">Mend {count(problems, 'problem')} before strangers can reach the shop.</Notice>
      )}
      {problems === 0 && findings.length > 0 && (
        <Notice tone="good">Ready to go public, if you have chosen these knowingly.</Notice>
      )}
      <Section flush>
        <DataTable rows={findings} columns={COLUMNS} empty={empty} />
      </Section>
      <Footnote>Settings are in the server's environment, and a change counts after a restart.</Footnote>
    </>
  );
}
