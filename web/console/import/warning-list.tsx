import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api/types';
import { formatNumber } from '../../format/words';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { TwoLines } from '../layout/two-lines';

type Warning = Schema<'ImportWarning'>;
type Shown = Warning & { more: number };

const SHOWN_ALIKE = 5;

const COLUMNS: Column<Shown>[] = [
  { header: 'Row', cell: ({ row }) => row ?? 'All' },
  { header: 'Column', visibleFrom: 'xs', cell: ({ column }) => column },
  {
    header: 'What happens',
    cell: ({ message, more }) => (
      <TwoLines below={more > 0 ? `And ${formatNumber(more)} more like these` : undefined}>
        <Text span size="sm" fw={400} style={{ overflowWrap: 'anywhere' }}>
          {message}
        </Text>
      </TwoLines>
    ),
  },
];

/** The first few of each kind. */
export function WarningList({ warnings }: { warnings: Warning[] }): ReactNode {
  const rows = [...new Set(warnings.map(({ code }) => code))].flatMap((code) => {
    const alike = warnings.filter((warning) => warning.code === code);
    return alike
      .slice(0, SHOWN_ALIKE)
      .map((warning, at) => ({ ...warning, more: at === SHOWN_ALIKE - 1 ? alike.length - SHOWN_ALIKE : 0 }));
  });
  return (
    rows.length > 0 && (
      <Section flush title="Good to know" description="None of this stops the import.">
        <DataTable rows={rows} columns={COLUMNS} empty={null} />
      </Section>
    )
  );
}
