import type { ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client';
import type { Schema } from '../../api/types';
import { withLocalAmounts } from '../../format/money';
import { ActionButton } from '../../ui/action-button';

type Order = Schema<'Order'>;

export function holdReasonOf({ history }: Order): string {
  return withLocalAmounts(
    history.findLast(({ event }) => event === 'on_hold' || event === 'refund_failed')?.note ?? '',
  );
}

export function ConfirmButton({ order, ...button }: { order: Order } & ButtonProps): ReactNode {
  return (
    <ActionButton
      {...button}
      action={() => api.POST('/api/orders/{id}/confirm', { ...byId(order.id), body: {} })}
      done={`Order #${order.number} is confirmed`}
    >
      Confirm order
    </ActionButton>
  );
}
