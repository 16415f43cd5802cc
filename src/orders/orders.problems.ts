import { declareProblems } from '../platform/index.js';

export const ORDER_CODES = declareProblems({
  event_signature_invalid: [400, "The event's signature is wrong"],
  customer_not_found: [404, 'No such customer'],
  order_not_found: [404, 'No such order'],
  order_move_not_allowed: [409, "The order's state doesn't allow that"],
  order_not_deletable: [409, 'The order is still running or holds money'],
  already_shipped: [409, 'That has been shipped already'],
  payment_exceeds_balance: [409, 'The payment is more than the order owes'],
  payment_under_way: [409, 'Another payment is under way'],
  refund_exceeds_payment: [409, 'Refunds would exceed the payment'],
  refund_pending: [409, 'A refund is still pending'],
  refund_refused: [409, 'The payment provider refused the refund'],
  payment_refused: [422, "The payment method can't take this order"],
  payment_unavailable: [503, 'The payment provider is unavailable'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    orders: keyof typeof ORDER_CODES;
  }
}
