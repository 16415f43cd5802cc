import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { MISTAKE_NOTE } from '../../../api/mistakes';
import { money } from '../../../format/money';
import { ConfirmDialog } from '../../../ui/dialogs';
import type { Order, OrderDialogProps } from '../use-order';

/** Takes back a payment that was recorded and never received. */
export function MistakeDialog({
  order,
  payment,
  onClose,
}: OrderDialogProps & { payment: Order['payments'][number] }): ReactNode {
  const body = { payment_id: payment.id, goodwill: false, notify: false, note: MISTAKE_NOTE };
  return (
    <ConfirmDialog
      title={`Take back ${money(payment.amount, order.currency)}?`}
      submit="Take it back"
      onSubmit={() => api.POST('/api/orders/{id}/refunds', { ...byId(order.id), body })}
      onClose={onClose}
    >
      For a payment that was entered by mistake. No money moves, and the customer owes it again. The bill
      leaves it out, and reports count it as paid and refunded.
    </ConfirmDialog>
  );
}
