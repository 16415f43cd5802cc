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

export const PAYMENT_STATUSES = ['unpaid', 'partly_paid', 'paid', 'partly_refunded', 'refunded'] as const;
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
  'fee_changed',
  'amended',
  'edited',
  'staff_noted',
  'payment_link',
  'checked_in',
  'checked_out',
  'no_show',
  'undone',
  'moved',
] as const;
export type HistoryEvent = (typeof HISTORY_EVENTS)[number];

export interface OrderState {
  readonly status: OrderStatus;
  readonly paymentStatus: PaymentStatus;
}

/** From which status to which, and with which payment statuses. The new payment status follows from the money. */
type Steps = Partial<Record<OrderStatus, OrderStatus>>;
type Rule = readonly [event: HistoryEvent, status: Steps, payment?: readonly PaymentStatus[]];

function stay(...statuses: OrderStatus[]): Steps {
  return Object.fromEntries(statuses.map((status) => [status, status]));
}

const ANY = stay(...ORDER_STATUSES);
const SOLD = stay('confirmed', 'completed');
/** A cancelled order may owe a fee. */
const PAYABLE = stay('confirmed', 'completed', 'cancelled');
const HAS_MONEY: PaymentStatus[] = ['partly_paid', 'paid', 'partly_refunded'];
/** A refund that bounces leaves money with an order that had been closed, so staff must look again. */
const REOPENED: Steps = { ...ANY, cancelled: 'on_hold' };

// prettier-ignore
const TRANSITIONS = {
  // What staff do.
  pay:          ['paid',             PAYABLE],
  link:         ['payment_link',     PAYABLE],
  confirm:      ['confirmed',        { on_hold: 'confirmed' }, HAS_MONEY],
  amend:        ['amended',          stay('confirmed')],
  ship:         ['shipped',          SOLD, ['unpaid', ...HAS_MONEY]],
  complete:     ['completed',        { confirmed: 'completed' }],
  cancel:       ['cancelled',        { pending: 'cancelled', confirmed: 'cancelled', on_hold: 'cancelled' }],
  changeFee:    ['fee_changed',      stay('cancelled')],
  refund:       ['refund_requested', ANY, HAS_MONEY],
  edit:         ['edited',           ANY],
  note:         ['staff_noted',      ANY],
  // What they do to its bookings.
  'check-in':   ['checked_in',       ANY],
  'check-out':  ['checked_out',      ANY],
  'no-show':    ['no_show',          ANY],
  undo:         ['undone',           ANY],
  // What a gateway reports of a payment.
  delay:        ['payment_delayed',  stay('pending')],
  receive:      ['paid',             { ...ANY, pending: 'confirmed' }],
  receiveAgain: ['paid_twice',       ANY],
  hold:         ['on_hold',          { pending: 'on_hold', failed: 'on_hold', cancelled: 'on_hold', confirmed: 'on_hold' }],
  fail:         ['failed',           { pending: 'failed' }],
  // What it reports of a refund. If one that had given the stock back bounces, that may have been sold again.
  refundPart:   ['refunded',         ANY],
  refundRest:   ['refunded',         { ...ANY, on_hold: 'cancelled' }],
  dropRefund:   ['refund_failed',    ANY],
  reverse:      ['refund_failed',    REOPENED],
  unstock:      ['refund_failed',    { ...REOPENED, confirmed: 'on_hold' }],
} satisfies Record<string, Rule>;

export type Transition = keyof typeof TRANSITIONS;
export const TRANSITION_NAMES = Object.keys(TRANSITIONS) as Transition[];

/** Where a transition leads, and what the history calls it. It throws a 409 if the table doesn't allow it. */
export function afterTransition(
  order: OrderState,
  transition: Transition,
): { status: OrderStatus; event: HistoryEvent } {
  const [event, statuses, payments = PAYMENT_STATUSES]: Rule = TRANSITIONS[transition];
  const status = statuses[order.status];
  if (status && payments.includes(order.paymentStatus)) return { event, status };

  const [found, allowed] = status ? [order.paymentStatus, payments] : [order.status, Object.keys(statuses)];
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(allowed);
  throw moveNotAllowed(order, `The order is ${found}. To ${transition} it, it must be ${choices}.`);
}

export function moveNotAllowed({ status, paymentStatus }: OrderState, detail: string): Problem {
  return new Problem('order_move_not_allowed', detail, {
    order_status: status,
    payment_status: paymentStatus,
  });
}

export function isSold({ status }: Pick<OrderState, 'status'>): boolean {
  return status === 'confirmed' || status === 'completed';
}
