import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Problem } from '../../api/problems';
import { count } from '../../format/words';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { faultInWords } from './fault-words';

type Fault = NonNullable<Problem['errors']>[number];

const SHOWN = 100;

const COLUMNS: Column<Fault>[] = [
  { header: 'Row', cell: ({ row }) => row ?? 'All' },
  { header: 'Column', cell: ({ column }) => column },
  {
    header: 'What is wrong',
    cell: ({ message }) => (
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {faultInWords(message)}
      </Text>
    ),
  },
];

export function FaultList({ faults }: { faults: Fault[] }): ReactNode {
  return (
    <Section
      flush
      title="Faults"
      description={faults.length > SHOWN && `The first ${count(SHOWN, 'fault')}, by the spreadsheet's rows.`}
    >
      <DataTable rows={faults.slice(0, SHOWN)} columns={COLUMNS} empty={null} />
    </Section>
  );
}
