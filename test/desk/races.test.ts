import { checkOut, item, requestCart } from '../support/carts.js';
import { ok } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { holdProduct, lockWaiters } from '../support/locks.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  availability,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  expectNoDeadlocks,
  NIGHTLY,
} from '../support/stock.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const [orders, desk] = [ordersOf(shop), deskOf(shop)];
let instances;

beforeAll(async () => void (instances = [shop, await shop.anotherInstance()]));

const at = (index) => instances[index % 2];

async function buy({ guest }, line) {
  const cart = await requestCart(guest, line);
  return cart.status === 201 ? checkOut(guest, cart.body) : cart;
}

test('the last night goes to one of those who extend, book or check out', async () => {
  const room = await createRoom(shop, { stock: 6, booking: NIGHTLY });
  const staying = await atOnce(6, () => desk.book(room, days(1, 3)));
  await desk.book(room, { quantity: 5, ...days(3, 4) });

  const answers = await Promise.all([
    ...staying.map((order, index) => deskOf(at(index)).requestChange(order, { until: day(4) })),
    ...instances.map((instance) => buy(instance, item(room, days(3, 4)))),
    ...instances.map((instance) => deskOf(instance).requestOrder([item(room, days(3, 4))])),
  ]);

  expect(statusCounts(answers)[409]).toBe(9);
  expect((await availability(shop, room, days(1, 4))).calendar).toMatchObject({ [day(3)]: 0, [day(4)]: 6 });
});

test('an amendment that waits for a room sees the check-in times that were set meanwhile', async () => {
  const room = await createRoom(shop);
  const order = await desk.book(room, days(1, 3));
  const blocker = await holdProduct(shop, room);
  const retiming = shop.admin.patch(`/api/products/${room.id}`, { booking: NIGHTLY });
  await lockWaiters(shop, 1);
  const amending = deskOf(at(1)).requestChange(order, { guests: 2 });
  await lockWaiters(shop, 2);

  await blocker.end();
  await Promise.all([ok(retiming), ok(amending)]);

  expect((await orders.read(order)).items).toMatchObject([{ guests: 2, from: '2131-01-01T15:00:00.000Z' }]);
});

test('amendments, checkouts, moves and cancellations in a crowd neither overbook nor deadlock', async () => {
  const pool = await createPool(shop, { price: 100, reassign: true, booking: NIGHTLY }, Array(5).fill({}));
  const goods = [await createGoods(shop, { stock: 12 }), await createGoods(shop, { stock: 12 })];
  const booked = await atOnce(10, (index) =>
    ok(
      desk.requestOrder([item(pool, days(1 + (index % 5) * 2, 3 + (index % 5) * 2)), item(goods[index % 2])]),
    ),
  );
  const bookings = await Promise.all(booked.map((order) => desk.attend(order)));

  const answers = await atOnce(90, (turn) => {
    const [instance, index] = [at(turn), turn % 10];
    const [order, start] = [booked[index], 1 + ((turn * 7) % 9)];
    const stay = { item_id: order.items[0].id, ...days(start, start + 1 + (turn % 4)) };
    return [
      () => deskOf(instance).requestAmendment(order, [stay, item(goods[(index + 1) % 2])]),
      () => buy(instance, item(pool, days(start, start + 3))),
      () =>
        instance.admin.patch(`/api/claims/${bookings[index].id}`, { product_id: pool.items[turn % 5].id }),
      () => deskOf(instance).requestAmendment(order, [{ ...stay, quantity: 1 + (turn % 2) }]),
      () => deskOf(instance).requestAction(bookings[index], turn % 3 ? 'no-show' : 'undo'),
      () =>
        deskOf(instance).requestOrder([
          item(goods[0]),
          item(pool, { single_item_id: pool.items[turn % 5].id, ...days(start, start + 1) }),
        ]),
      () =>
        turn > 70
          ? ordersOf(instance).request(order, 'cancel')
          : ordersOf(instance).request(order, 'pay', { amount: 1 }),
    ][turn % 7]();
  });

  expect(
    answers.filter(({ status }) => ![200, 201, 404, 409].includes(status)).map(({ body }) => body),
  ).toEqual([]);
  expect(answers.filter(({ body }) => body.code === 'not_enough_stock').length).toBeGreaterThan(5);
  expect(answers.filter(({ body }) => body.history?.at(-1).event === 'amended').length).toBeGreaterThan(2);
  await expectCleanAudit(shop);
  await expectNoDeadlocks(shop);
});
