import { Problem } from '../platform/index.js';

export const ORDER_STATUSES = [
  'pending',
  'confirmed',
  'completed',
  'failed',
  'cancelled',
  'on_hold',
] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export const PAYMENT_STATUSES = ['unpaid', 'paid', 'partly_refunded', 'refunded'] as const;
export type PaymentStatus = (typeof PAYMENT_STATUSES)[number];

export const HISTORY_EVENTS = [
  'created',
  'payment_delayed',
  'paid',
  'paid_twice',
  'on_hold',
  'failed',
  'confirmed',
  'shipped',
  'completed',
  'cancelled',
  'refund_requested',
  'refunded',
  'refund_failed',
] as const;
export type HistoryEvent = (typeof HISTORY_EVENTS)[number];

export interface OrderState {
  readonly status: OrderStatus;
  readonly paymentStatus: PaymentStatus;
}

/** From what to what. A transition is allowed only from a status and a payment status that it lists. */
type Steps<Status extends string> = Partial<Record<Status, Status>>;
type Rule = readonly [event: HistoryEvent, status: Steps<OrderStatus>, payment: Steps<PaymentStatus>];

function stay<Status extends string>(...statuses: Status[]): Steps<Status> {
  return Object.fromEntries(statuses.map((status) => [status, status])) as Steps<Status>;
}

const ANY_STATUS = stay(...ORDER_STATUSES);
const ANY_PAYMENT = stay(...PAYMENT_STATUSES);
const HAS_MONEY = stay<PaymentStatus>('paid', 'partly_refunded');
/** A refund that bounces leaves money with an order that had been closed, so staff must look again. */
const REOPENED: Steps<OrderStatus> = { ...ANY_STATUS, cancelled: 'on_hold' };
/** If the refund had also given the stock back, that may have been sold again. */
const UNSTOCKED: Steps<OrderStatus> = { ...REOPENED, confirmed: 'on_hold' };

// prettier-ignore
const TRANSITIONS = {
  // What staff do.
  pay:           ['paid',             stay('confirmed', 'completed'),                                       { unpaid: 'paid' }],
  confirm:       ['confirmed',        { on_hold: 'confirmed' },                                             HAS_MONEY],
  ship:          ['shipped',          stay('confirmed', 'completed'),                                       { ...HAS_MONEY, unpaid: 'unpaid' }],
  complete:      ['completed',        { confirmed: 'completed' },                                           ANY_PAYMENT],
  cancel:        ['cancelled',        { pending: 'cancelled', confirmed: 'cancelled', on_hold: 'cancelled' }, ANY_PAYMENT],
  refund:        ['refund_requested', ANY_STATUS,                                                           HAS_MONEY],
  // What a gateway reports of a payment.
  delay:         ['payment_delayed',  stay('pending'),                                                      stay('unpaid')],
  receive:       ['paid',             { pending: 'confirmed' },                                             { unpaid: 'paid' }],
  receiveAgain:  ['paid_twice',       ANY_STATUS,                                                           { ...HAS_MONEY, refunded: 'refunded' }],
  hold:          ['on_hold',          { pending: 'on_hold', failed: 'on_hold', cancelled: 'on_hold' },      { unpaid: 'paid' }],
  fail:          ['failed',           { pending: 'failed' },                                                stay('unpaid')],
  // What it reports of a refund.
  refundPart:    ['refunded',         ANY_STATUS,                                                           { paid: 'partly_refunded', partly_refunded: 'partly_refunded' }],
  refundRest:    ['refunded',         { ...ANY_STATUS, on_hold: 'cancelled' },                              { paid: 'refunded', partly_refunded: 'refunded' }],
  dropRefund:    ['refund_failed',    ANY_STATUS,                                                           { ...HAS_MONEY, refunded: 'refunded' }],
  reversePart:   ['refund_failed',    REOPENED,                                                             { partly_refunded: 'partly_refunded', refunded: 'partly_refunded' }],
  reverseAll:    ['refund_failed',    REOPENED,                                                             { partly_refunded: 'paid', refunded: 'paid' }],
  holdPart:      ['refund_failed',    UNSTOCKED,                                                            { refunded: 'partly_refunded' }],
  holdAll:       ['refund_failed',    UNSTOCKED,                                                            { refunded: 'paid' }],
} satisfies Record<string, Rule>;

export type Transition = keyof typeof TRANSITIONS;
export const TRANSITION_NAMES = Object.keys(TRANSITIONS) as Transition[];

/** Where a transition leads, and what the history calls it. It throws a 409 if the table doesn't allow it. */
export function afterTransition(
  order: OrderState,
  transition: Transition,
): OrderState & { event: HistoryEvent } {
  const [event, statuses, payments]: Rule = TRANSITIONS[transition];
  const [status, paymentStatus] = [statuses[order.status], payments[order.paymentStatus]];
  if (status && paymentStatus) return { event, status, paymentStatus };

  const [found, allowed] = status ? [order.paymentStatus, payments] : [order.status, statuses];
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(Object.keys(allowed));
  throw new Problem(
    'order_move_not_allowed',
    `The order is ${found}. To ${transition} it, it must be ${choices}.`,
    { order_status: order.status, payment_status: order.paymentStatus },
  );
}
