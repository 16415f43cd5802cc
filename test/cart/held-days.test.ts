import {
  addItem,
  checkOut,
  createCart,
  item,
  lapse,
  NO_SCHEDULED_EXPIRY,
  requestCart,
} from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { availability, createBundle, createGoods, createRoom, day, days } from '../support/stock.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop({ ...NO_SCHEDULED_EXPIRY, GUEST_MAX_HELD_DAYS: '10', TRUST_PROXY: 'true' });
let room;
let visitors = 0;

beforeEach(async () => {
  room = await createRoom(shop, { stock: 100 });
});

/** A guest behind the shop's proxy. Only a header names the address. */
function guestAt(address = `192.0.2.${++visitors}`) {
  const headers = { 'x-forwarded-for': address };
  return {
    post: (path, body) => shop.guest.post(path, body, headers),
    patch: (path, body) => shop.guest.patch(path, body, headers),
  };
}

const hold = (client, nights, quantity = 1) =>
  client.post('/api/carts', { items: [item(room, { quantity, ...days(1, 1 + nights) })] });
const tooMuch = (request) => refused(request, 429, 'too_much_held');

test('one address holds so many units times days over all its carts, and others are not affected', async () => {
  const guest = guestAt();
  await ok(hold(guest, 3, 2));
  await ok(hold(guest, 4));

  expect(await tooMuch(hold(guest, 1))).toMatchObject({ max_held_days: 10, held_days: 11 });

  expect((await availability(shop, room, days(1, 2))).max_quantity).toBe(97);
  await ok(hold(guestAt(), 10));
  await ok(hold(shop.admin, 1000));
});

test('the addresses of one IPv6 network count as one', async () => {
  await ok(hold(guestAt('2001:db8:0:1::1'), 10));

  await tooMuch(hold(guestAt('2001:db8:0:1:ffff::2'), 1));
  await ok(hold(guestAt('2001:db8:0:2::1'), 1));
});

test('hours count as their share of a day, and goods not at all', async () => {
  const [guest, bike] = [guestAt(), await createRoom(shop, { stock: 100, booking: { unit: 'hour' } })];
  const ride = (quantity) => item(bike, { quantity, from: `${day(1)}T08:00`, until: `${day(1)}T14:00` });
  const cart = await createCart(
    guest,
    ride(40),
    item(await createGoods(shop, { stock: 50 }), { quantity: 50 }),
  );

  await tooMuch(addItem(guest, cart, ride(1)));
});

test('a day counts whole however little of it is booked, and a bundle counts each of its rooms', async () => {
  const minute = (quantity) => item(room, { quantity, from: `${day(1)}T00:00`, until: `${day(1)}T00:01` });
  const group = await createBundle(shop, { type: 'booking' }, [
    [room, 5],
    [await createGoods(shop), 5],
  ]);

  expect((await tooMuch(requestCart(guestAt(), minute(11)))).detail).toContain('Ask the shop');
  await tooMuch(requestCart(guestAt(), item(group, days(1, 4))));
  await ok(requestCart(guestAt(), minute(10)));
  await ok(requestCart(guestAt(), item(group, days(1, 3))));
});

test('an order counts until it is paid or cancelled, and a cart until it lapses', async () => {
  const customer = await shop.customer();
  for (const end of ['pay', 'cancel']) {
    const order = await ok(checkOut(customer, await ok(hold(customer, 10))));
    await tooMuch(hold(customer, 1));
    await ok(shop.admin.post(`/api/orders/${order.id}/${end}`));
  }
  const lapsed = await ok(hold(customer, 10));
  await lapse(shop, lapsed);
  await ok(hold(customer, 1));

  await tooMuch(checkOut(customer, lapsed));
});

test('no other change gets past it: new dates, more units, or a merge', async () => {
  const [guest, customer] = [guestAt(), await shop.customer()];
  const cart = await ok(guest.post('/api/carts', { ...days(1, 7), items: [item(room)] }));
  await ok(hold(customer, 6));

  await tooMuch(guest.patch(`/api/carts/${cart.id}`, days(1, 12)));
  await tooMuch(guest.patch(`/api/carts/${cart.id}/items/${cart.items[0].id}`, { quantity: 2 }));
  await tooMuch(customer.post(`/api/carts/${cart.id}/merge`));
});

test('a cart that is over the limit can still shrink and be checked out', async () => {
  const guest = guestAt();
  const cart = await ok(hold(guest, 5));
  const line = `/api/carts/${cart.id}/items/${cart.items[0].id}`;
  await ok(shop.admin.patch(line, { quantity: 9 }));

  await ok(guest.patch(line, { quantity: 8 }));
  expect((await ok(checkOut(guest, cart))).total).toBe(8 * 5 * 20000);
  await tooMuch(hold(guest, 1));
});

test('of 12 carts for different rooms that race on two instances, only 5 of two days get through', async () => {
  const [customer, other] = [await shop.customer(), await shop.anotherInstance()];
  const rooms = await atOnce(12, () => createRoom(shop));

  const responses = await atOnce(12, (n) =>
    (n % 2 ? customer : other.as(customer)).post('/api/carts', { items: [item(rooms[n], days(1, 3))] }),
  );

  expect(statusCounts(responses)).toEqual({ 201: 5, 429: 7 });
});
