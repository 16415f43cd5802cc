import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { money } from '../../../format/money';
import { ConfirmDialog } from '../../../ui/dialogs';
import type { OrderDialogProps } from '../use-order';

export const MISTAKE_NOTE = 'The payment was entered by mistake.';

/** Takes back a payment that was recorded and never received. The API keeps both steps, as a payment and its refund. */
export function MistakeDialog({ order, amount, onClose }: OrderDialogProps & { amount: number }): ReactNode {
  const body = { amount, goodwill: false, notify: false, note: MISTAKE_NOTE };
  return (
    <ConfirmDialog
      title={`Take back ${money(amount, order.currency)}?`}
      submit="Take it back"
      onSubmit={() => api.POST('/api/orders/{id}/refunds', { ...byId(order.id), body })}
      onClose={onClose}
    >
      For a payment that was entered by mistake. No money moves, and the customer owes it again. Totals and
      reports count it as paid and refunded.
    </ConfirmDialog>
  );
}
