import { HOUR, MINUTE, momentOf } from '../../../platform/index.js';
import type { Story } from '../demo-clock.js';
import type { Inn } from './inn.js';

const DAYS = [-20, -17, -14, -13, -9, -7, -6, -4, -2, 0, 0, 1, 1, 2, 4];

/** Bikes by the hour. One of yesterday's hasn't come back, so something is overdue at any time of day. */
export function rideStories(inn: Inn): Story[] {
  return [...DAYS.map((day) => story(inn, day, true)), story(inn, -1, false)];
}

async function* story({ demo, catalog, desk, dice, nextGuest }: Inn, day: number, comesBack: boolean): Story {
  const guest = nextGuest();
  const from = demo.at(day, dice.between(9, 14), 30 * dice.between(0, 1));
  const until = from + dice.between(2, 4) * HOUR;
  const period = { from: momentOf(from), until: momentOf(until) };
  const items = [{ product_id: catalog.bike.id, quantity: comesBack ? dice.between(1, 2) : 1, ...period }];

  yield day < 0 ? from - 20 * MINUTE : demo.at(-dice.between(1, 6), 17, 45);
  const order = await desk.order(guest, { items });
  yield from;
  await desk.pay(order, 'Cash');
  await desk.act(order, 'check-in');
  if (!comesBack) return;
  yield until;
  await desk.act(order, 'check-out');
  await desk.complete(order);
}
