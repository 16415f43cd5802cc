import { Group, Stack, Tabs, Text } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { dataOf } from '../../api/client';
import { labelOf } from '../../format/words';
import { ActionButton } from '../../ui/action-button';
import { saveFile } from '../../ui/save-file';
import { Page } from '../layout/page';
import { PeriodPicker } from './period-picker';
import { usePeriod } from './periods';

const PATHS = { sales: '/reports', taxes: '/reports/taxes', occupancy: '/reports/occupancy' };

interface Props {
  report: keyof typeof PATHS;
  /** When a thing counts in this report. */
  description: string;
  readCsv: () => Promise<{ data?: Blob }>;
  /** Beside the period. */
  filters?: ReactNode;
  children: ReactNode;
}

/** What every report has around it. The period stays as one goes from report to report. */
export function ReportPage({ report, description, readCsv, filters, children }: Props): ReactNode {
  const [{ from, until }] = usePeriod();
  const { search } = useLocation();
  const navigate = useNavigate();
  const download = (
    <ActionButton
      variant="default"
      leftSection={<Download size={16} />}
      action={async () => saveFile(await dataOf(readCsv()), `${report}-${from}-to-${until}.csv`)}
    >
      Download CSV
    </ActionButton>
  );

  return (
    <Page title="Reports" actions={download}>
      <Tabs
        value={PATHS[report]}
        onChange={(pathname) => pathname && void navigate({ pathname, search })}
        activateTabWithKeyboard={false}
      >
        <Tabs.List>
          {Object.entries(PATHS).map(([name, path]) => (
            <Tabs.Tab key={name} value={path}>
              {labelOf(name)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={PATHS[report]} pt="md">
          <Stack>
            <Group gap="xs">
              <PeriodPicker looksAhead={report === 'occupancy'} />
              {filters}
            </Group>
            {children}
            <Text size="xs" c="dimmed">
              {description}
            </Text>
          </Stack>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
