import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { money } from '../../../format/money';
import { ConfirmDialog } from '../../../ui/dialogs';
import type { OrderDialogProps } from '../use-order';

/** Takes back a payment that was recorded and never received. The API keeps both steps, as a payment and its refund. */
export function MistakeDialog({ order, amount, onClose }: OrderDialogProps & { amount: number }): ReactNode {
  const body = { amount, goodwill: false, notify: false, note: 'The payment was entered by mistake.' };
  return (
    <ConfirmDialog
      title={`Take back ${money(amount, order.currency)}?`}
      submit="Take it back"
      onSubmit={() => api.POST('/api/orders/{id}/refunds', { ...byId(order.id), body })}
      onClose={onClose}
    >
      For a payment that was entered by mistake. It is listed as refunded, and the customer owes it again.
    </ConfirmDialog>
  );
}
