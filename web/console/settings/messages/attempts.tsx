import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatTime } from '../../../format/time';
import { dotted, formatNumber } from '../../../format/words';
import { Section } from '../../../ui/section';
import { type Column, DataTable } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import type { Attempt } from './message';

interface Props<Item> {
  attempts: Item[];
  outcomeOf: (attempt: Item) => string;
}

const timingOf = ({ started_at: start, duration_ms: duration }: Attempt): string =>
  dotted(formatTime(start), `${formatNumber(duration)} ms`);

export function Attempts<Item extends Attempt>({ attempts, outcomeOf }: Props<Item>): ReactNode {
  const column: Column<Item> = {
    header: 'Attempts, the latest first',
    cell: (attempt) => <TwoLines below={timingOf(attempt)}>{outcomeOf(attempt)}</TwoLines>,
  };
  const empty = (
    <Text size="sm" c="dimmed" p="md">
      No attempt has been made yet.
    </Text>
  );
  return (
    <Section flush>
      <DataTable rows={attempts.toReversed()} columns={[column]} empty={empty} />
    </Section>
  );
}
