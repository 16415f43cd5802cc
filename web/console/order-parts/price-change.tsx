import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { Fact, Facts } from '../../ui/facts';

type Order = Schema<'Order'>;

/** What an amendment does to an order's money. */
export function PriceChange({
  before,
  after,
  isCurrent,
}: {
  before: Order;
  after: Order;
  isCurrent: boolean;
}): ReactNode {
  const format = (amount: number): string => money(amount, before.currency);
  const change = after.total - before.total;
  return (
    <Paper p="sm" radius="md" bg="var(--page)" role="status" aria-label="New price" aria-busy={!isCurrent}>
      <Facts>
        <Fact label="Total before">{format(before.total)}</Fact>
        <Fact label="Change">{change === 0 ? 'None' : `${change > 0 ? '+' : ''}${format(change)}`}</Fact>
        <Fact label="New total" strong>
          {format(after.total)}
        </Fact>
        <Balance order={after} />
      </Facts>
    </Paper>
  );
}

export function Balance({
  order: { balance, currency },
}: {
  order: Pick<Order, 'balance' | 'currency'>;
}): ReactNode {
  return (
    <Fact label={balance < 0 ? 'To refund' : 'Still to pay'} strong={balance !== 0}>
      {money(Math.abs(balance), currency)}
    </Fact>
  );
}
