import { RefundsService, ShipmentsService } from '../../../orders/index.js';
import { HOUR } from '../../../platform/index.js';
import type { Story } from '../demo-clock.js';
import { addressOf } from '../demo-guests.js';
import { DISCOUNT_CODE } from '../demo-terms.js';
import { nth } from '../dice.js';
import type { Inn } from './inn.js';

type Fate = 'delivered' | 'returned' | 'picked up' | 'to ship';

const PURCHASES: readonly (readonly [day: number, fate: Fate])[] = [
  [-20, 'delivered'],
  [-17, 'picked up'],
  [-15, 'returned'],
  [-12, 'delivered'],
  [-10, 'delivered'],
  [-8, 'picked up'],
  [-6, 'delivered'],
  [-3, 'delivered'],
  [-2, 'delivered'],
  [-1, 'to ship'],
  [0, 'to ship'],
];

/** Orders from the little shop. */
export function purchaseStories(inn: Inn): Story[] {
  return PURCHASES.map(([day, fate], index) => story(inn, index, day, fate));
}

async function* story(inn: Inn, index: number, day: number, fate: Fate): Story {
  const { demo, catalog, shipping, desk, dice } = inn;
  const guest = inn.nextGuest();
  const main = nth([catalog.kit, catalog.bottle, nth(catalog.shoeSizes, index)], index);
  const extra = nth([catalog.honey, catalog.map], index);
  const items = [{ product_id: main.id }, { product_id: extra.id, quantity: dice.between(1, 3) }];
  const delivery =
    fate === 'picked up'
      ? { shipping_method_id: shipping.pickup }
      : { shipping_method_id: shipping.parcel, shipping_address: addressOf(guest) };

  yield Math.min(demo.at(day, dice.between(8, 21), dice.between(0, 59)), demo.now - HOUR);
  const order = await desk.order(guest, {
    items,
    ...delivery,
    codes: index % 4 === 3 ? [DISCOUNT_CODE] : [],
  });
  await desk.pay(order, 'Card');
  if (fate === 'to ship') return;

  yield demo.at(day + 1, 10, 30);
  const parcel =
    fate === 'picked up' ? {} : { carrier: 'Sample Post', tracking_number: `SAMPLE-${order.number}` };
  await demo.app.get(ShipmentsService).create(order.id, parcel, demo.admin);
  yield demo.at(day + 4, 12);
  await desk.complete(order);
  if (fate !== 'returned') return;

  yield demo.at(day + 8, 11);
  const refund = { restock: true, note: 'The shoes were too small, and the parcel came back.' };
  await demo.app.get(RefundsService).create(order.id, refund, demo.admin);
}
