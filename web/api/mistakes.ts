import type { Schema } from './types';

type Order = Schema<'Order'>;

/** The API keeps a payment that was taken back as a payment and its refund. This note in the history tells such a one. */
export const MISTAKE_NOTE = 'The payment was entered by mistake.';

export function isMistake({ created_at: at }: Order['refunds'][number], { history }: Order): boolean {
  return (
    history.find(({ event, created_at: stepAt }) => event === 'refund_requested' && stepAt >= at)?.note ===
    MISTAKE_NOTE
  );
}

/** The order with only the money that has really moved. */
export function withoutMistakes(order: Order): Order {
  const mistakes = order.refunds.filter((refund) => isMistake(refund, order));
  const sum = mistakes.reduce((total, { amount }) => total + amount, 0);
  return {
    ...order,
    paid: order.paid - sum,
    refunded: order.refunded - sum,
    payments: order.payments.filter(({ id }) => !mistakes.some(({ payment_id: of }) => of === id)),
    refunds: order.refunds.filter((refund) => !mistakes.includes(refund)),
  };
}
