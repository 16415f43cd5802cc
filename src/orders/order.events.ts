import type { HistoryEvent, OrderState } from './order-transitions.js';
import type { Order } from './order.js';

export const ORDER_EVENTS = [
  'order.created',
  'order.paid',
  'order.shipped',
  'order.cancelled',
  'order.failed',
  'order.on_hold',
  'order.refunded',
  'order.refund_failed',
] as const;
export type OrderEvent = (typeof ORDER_EVENTS)[number];

export class OrderChanged {
  constructor(
    readonly events: readonly OrderEvent[],
    readonly order: Order,
  ) {}
}

/** What one step in an order's life amounts to. A new order has no `before`. */
export function eventsOf(before: OrderState | null, after: OrderState, step: HistoryEvent): OrderEvent[] {
  const events: OrderEvent[] = [];
  if (step === 'created' || step === 'shipped' || step === 'refunded' || step === 'refund_failed')
    events.push(`order.${step}`);
  if (isGoodToShip(after) && !(before && isGoodToShip(before))) events.push('order.paid');
  const { status } = after;
  if (status !== before?.status && (status === 'cancelled' || status === 'failed' || status === 'on_hold')) {
    events.push(`order.${status}`);
  }
  return events;
}

/** Receivers ship on `order.paid`, so money for an order that has no stock must not announce it. */
function isGoodToShip({ status, paymentStatus }: OrderState): boolean {
  return (status === 'confirmed' || status === 'completed') && paymentStatus !== 'unpaid';
}
