import { moneyText, Problem } from '../../platform/index.js';
import type { Order } from '../order.js';
import { moveNotAllowed } from '../order-transitions.js';

/** What was asked for, or else the whole balance. It throws a 409 if that is more than the customer owes. */
export function amountToPay(order: Order, asked: number | undefined): number {
  const { balance, currency, status, paymentStatus } = order;
  if (balance <= 0)
    throw moveNotAllowed(order, `The order is ${status} and ${paymentStatus}, and owes nothing.`);
  if (asked === undefined || asked <= balance) return asked ?? balance;
  const detail = `The order's balance is ${moneyText(balance, currency)}, and this is ${moneyText(asked, currency)}.`;
  throw new Problem('payment_exceeds_balance', detail, { balance });
}
