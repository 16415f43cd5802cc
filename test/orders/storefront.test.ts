import { eventsIn } from '../support/calendars.js';
import { checkOut, createCart, item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { holding } from '../support/desk.js';
import { createGoods, createPool, createRoom, days, NIGHTLY, query } from '../support/stock.js';
import { useStripeShop } from '../support/stripe.js';

const { shop } = useStripeShop({ PAYMENT_METHODS: 'manual', SHOP_NAME: 'Sample Inn' });
const { guest } = shop;
const buy = async (line) => ok(checkOut(guest, await createCart(guest, line)));

test("an order's token gets its bookings as a calendar file, and another's doesn't", async () => {
  const room = await createRoom(shop, { booking: { ...NIGHTLY, time_zone: 'Asia/Tokyo' } });
  const [stay, mug] = [await buy(item(room, days(1, 3))), await buy(item(await createGoods(shop)))];
  const read = ({ id }, holder) => guest.get(`/api/orders/${id}/calendar.ics`, holding(holder));

  const { headers, body } = await read(stay, stay);
  expect(headers['content-type']).toBe('text/calendar; charset=utf-8');
  expect(headers['cache-control']).toContain('no-store');
  expect(eventsIn(body)).toHaveLength(1);
  expect(body).toMatch(/^DTSTART:21310101T060000Z\r\nDTEND:21310103T020000Z\r$/m);
  expect(body).toContain(`UID:${stay.items[0].id}@holdfast`);
  await refused(read(stay, mug), 404, 'order_not_found');
  await refused(read(mug, mug), 404, 'booking_not_found');
});

test('the list by dates leaves out what is too small for the guests', async () => {
  for (const guests of [2, 4])
    await createRoom(shop, { name: `Cabin ${guests}`, booking: { max_guests: guests } });
  const list = (fields) => guest.get(`/api/products${query({ q: 'cabin', sort: 'name', ...fields })}`);
  const namesFor = async (guests) => (await ok(list({ ...days(1, 3), guests }))).data.map(({ name }) => name);

  expect([await namesFor(2), await namesFor(3), await namesFor(5)]).toEqual([
    ['Cabin 2', 'Cabin 4'],
    ['Cabin 4'],
    [],
  ]);
  await invalid(list({ guests: 2 }), 'guests');
});

test('a pool is dated if its items are', async () => {
  const [room, mug] = [await createRoom(shop), await createGoods(shop)];
  const products = [room, mug, await createPool(shop, {}, [room]), await createPool(shop, {}, [mug])];
  const read = await Promise.all(products.map(({ id }) => ok(guest.get(`/api/products/${id}`))));
  expect(read.map(({ is_dated }) => is_dated)).toEqual([true, false, true, false]);
});

test('payment links are on offer once Stripe is set up, though checkout has no online method', async () => {
  expect(await ok(guest.get('/api/payments/methods'))).toEqual({
    data: ['manual'],
    online: [],
    payment_links: true,
  });
});
