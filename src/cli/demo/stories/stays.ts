import { ClaimMovesService } from '../../../catalog/index.js';
import { type Order, OrderActionsService } from '../../../orders/index.js';
import { HOUR, MINUTE } from '../../../platform/index.js';
import type { Story } from '../demo-clock.js';
import { SUITES } from '../demo-rooms.js';
import { DISCOUNT_CODE } from '../demo-terms.js';
import { nth } from '../dice.js';
import type { Inn } from './inn.js';
import { holdForLatePayment, placePending } from './payment-troubles.js';
import { type PlannedStay, planStays } from './stay-plan.js';

const WISHES = [
  'We arrive on the evening train.',
  'One of us eats no gluten.',
  'It is our anniversary.',
  'Could we borrow a cot?',
  'We are bringing our own bikes.',
];

export function stayStories(inn: Inn): Story[] {
  return planStays(inn.dice).map((stay) => story(inn, stay));
}

async function* story(inn: Inn, stay: PlannedStay): Story {
  const { demo, desk, dice } = inn;
  const { from, twist } = stay;
  const book = booking(inn, stay);
  const minute = dice.between(0, 59);
  const daysAhead = twist ? dice.between(7, 14) : dice.between(0, 20);
  const bookedAt = demo.at(Math.min(from - 2, -1) - daysAhead, dice.between(8, 21), minute);
  const paysDeposit = dice.chance(from < 0 ? 30 : 60) || twist !== undefined;
  const paysInFull = paysDeposit && !twist && minute % 3 > 0;

  if (twist === 'pending' || twist === 'failed') {
    yield twist === 'pending' ? demo.now - 10 * MINUTE : bookedAt;
    const { id } = await placePending(demo, book);
    if (twist === 'pending') return;
    yield bookedAt + HOUR;
    await demo.app.get(OrderActionsService).checkPayment(id);
    return;
  }

  yield bookedAt;
  const order = await book();
  const deposit = order.deposit ?? order.total;
  if (twist === 'on hold') {
    yield demo.at(-3, 9, minute);
    await desk.cancel(order, 'The deposit never came.');
    yield demo.at(-1, 14, minute);
    await holdForLatePayment(demo, order.id, deposit);
    return;
  }
  // Naming a room pins the booking. Those that have begun may stay so.
  if (twist !== 'pinned' && from >= 0) {
    for (const id of await desk.claimIdsOf(order))
      await demo.app.get(ClaimMovesService).update(id, { pinned: false }, demo.admin);
  }
  if (paysDeposit) {
    yield bookedAt + 20 * MINUTE;
    if (paysInFull) await desk.pay(order, 'Bank transfer', order.total);
    else await desk.pay(order, 'Deposit by card', deposit);
  }

  if (twist === 'cancelled') {
    yield demo.at(-2, 10, minute);
    await desk.cancel(order, 'Their plans have changed.');
  } else if (twist === 'cancelled late') {
    yield demo.at(from - 3, 10, minute);
    await desk.cancel(order, 'Cancelled three days before, so the deposit is kept.', deposit);
  } else if (twist === 'no-show') {
    yield demo.at(from + 1, 8, minute);
    await desk.act(order, 'no-show');
  } else {
    yield* visit(inn, stay, { ...order, balance: paysInFull ? 0 : order.balance }, minute);
  }
}

function booking({ demo, catalog, desk, dice, nextGuest }: Inn, stay: PlannedStay): () => Promise<Order> {
  const { id, poolId } = catalog.room(stay.room);
  const guest = nextGuest();
  const item = {
    product_id: poolId,
    single_item_id: id,
    from: demo.date(stay.from),
    until: demo.date(stay.until),
    guests: SUITES.includes(stay.room) ? dice.between(2, 4) : Math.min(2, dice.between(1, 5)),
  };
  const request = {
    items: [item],
    codes: dice.chance(12) ? [DISCOUNT_CODE] : [],
    note: dice.chance(20) ? nth(WISHES, stay.room + stay.until ** 2) : null,
    staff_note: stay.twist === 'pinned' ? `Asked for room ${stay.room}, as last year.` : null,
  };
  return () => desk.order(guest, request);
}

/** Today's arrivals and one departure are left for whoever tries the console. */
async function* visit(
  { demo, desk }: Inn,
  { from, until, twist }: PlannedStay,
  order: Order,
  minute: number,
): Story {
  if (from === 0 && twist !== 'early') return;
  // A check-out needs no check-in, and sparing the older ones shortens the load.
  if (until > -7) {
    yield twist === 'early'
      ? Math.min(demo.at(0, 13, minute), demo.now - MINUTE)
      : demo.at(from, 15 + (minute % 4), minute);
    await desk.act(order, 'check-in');
  }
  if (twist === 'lingering') return;

  yield demo.at(until, 9 + (minute % 2), minute);
  if (order.balance > 0) await desk.pay(order, 'Card at the desk');
  await desk.act(order, 'check-out');
  await desk.complete(order);
}
