import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { formatPeriod, formatTime } from '../../format/time';
import { Dialog, FormDialog } from '../../ui/dialogs';
import { Fact, Facts } from '../../ui/facts';
import type { Bar, ItemLine } from './layout';

/** Explains a hold, or opens closed dates again. */
export function BarDialog({
  bar,
  line,
  onClose,
}: {
  bar: Bar;
  line: ItemLine;
  onClose: () => void;
}): ReactNode {
  const { item, product } = line;
  if (bar.kind === 'hold') {
    const { from, until, expires_at: expiry } = bar.hold;
    return (
      <Dialog title={`${item.name} is held`} onClose={onClose}>
        <Text size="sm">
          Someone is booking it for {formatPeriod(from, until, product.booking)}, and hasn't finished or paid
          yet.
          {expiry && ` Unless they do, it is free again at ${formatTime(expiry)}.`}
        </Text>
      </Dialog>
    );
  }
  if (bar.kind !== 'blackout') return null;

  const { id, product_id: productId, from, until, note } = bar.blackout;
  const name = productId === item.id ? item.name : product.name;
  const path = { id: productId, blackout_id: id };
  return (
    <FormDialog
      title={`${name} is closed`}
      submit="Open these dates again"
      onSubmit={() => api.DELETE('/api/products/{id}/blackouts/{blackout_id}', { params: { path } })}
      done={`${name} is open again`}
      onClose={onClose}
    >
      <Facts>
        <Fact label="When">{formatPeriod(from, until, product.booking)}</Fact>
        {note && <Fact label="Why">{note}</Fact>}
      </Facts>
    </FormDialog>
  );
}
