import { type HistoryEvent, isSold, type OrderState } from './order-transitions.js';
import type { Order } from './order.js';

export const ORDER_EVENTS = [
  'order.created',
  'order.partly_paid',
  'order.paid',
  'order.amended',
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

/** An order as it was and as it is, for telling people. Unlike `OrderChanged`, it is no part of the package's exports. */
export class OrderNews {
  constructor(
    /** Null for a new one. */
    readonly before: Order | null,
    readonly order: Order,
    /** Staff have asked that nobody be told. */
    readonly isSilent: boolean,
  ) {}
}

type Step = OrderState & { readonly event: HistoryEvent };

/** What one step in an order's life amounts to, after the earlier ones. */
export function eventsOf(earlier: readonly Step[], step: Step): OrderEvent[] {
  const { event, status, paymentStatus } = step;
  const events: OrderEvent[] = [];
  if (
    event === 'created' ||
    event === 'amended' ||
    event === 'shipped' ||
    event === 'refunded' ||
    event === 'refund_failed'
  )
    events.push(`order.${event}`);
  if ((event === 'paid' || event === 'confirmed') && isSold(step) && paymentStatus === 'partly_paid')
    events.push('order.partly_paid');
  // An order that has been on hold lost its stock, and is announced anew.
  const sinceHold = earlier.slice(earlier.findLastIndex((it) => it.status === 'on_hold') + 1);
  if (isGoodToShip(step) && !sinceHold.some(isGoodToShip)) events.push('order.paid');
  if (
    status !== earlier.at(-1)?.status &&
    (status === 'cancelled' || status === 'failed' || status === 'on_hold')
  ) {
    events.push(`order.${status}`);
  }
  return events;
}

/** Receivers ship on `order.paid`, so money for an order that has no stock must not announce it. */
function isGoodToShip(state: OrderState): boolean {
  return isSold(state) && (state.paymentStatus === 'paid' || state.paymentStatus === 'partly_refunded');
}
