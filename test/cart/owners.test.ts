import { addItem, createCart, item, lapse, lines, readCart } from '../support/carts.js';
import { claimsOn, createGoods, createRoom, days } from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const current = (client) => ok(client.get('/api/carts/current'));
const merge = (client, cart) => client.post(`/api/carts/${cart.id}/merge`);

test("a user's cart is theirs and nobody else's", async () => {
  const [owner, stranger, mug] = [await shop.customer(), await shop.customer(), await createGoods(shop)];
  const cart = await createCart(owner, item(mug));

  for (const client of [shop.guest, stranger, shop.admin]) {
    await refused(client.get(`/api/carts/${cart.id}`), 404, 'cart_not_found');
    await refused(addItem(client, cart, item(mug)), 404, 'cart_not_found');
    await refused(client.get(`/api/carts/${cart.id}/suggestions`), 404, 'cart_not_found');
  }
  await refused(merge(stranger, cart), 404, 'cart_not_found');
  await invalid(shop.guest.get('/api/carts/42'), 'id');
  expect(await current(owner)).toEqual(cart);
});

test('the current cart is made once, however many ask at once', async () => {
  const customer = await shop.customer();

  const carts = await atOnce(8, () => current(customer));

  expect(new Set(carts.map(({ id }) => id)).size).toBe(1);
  await refused(shop.guest.get('/api/carts/current'), 401, 'token_required');
});

test('merging moves the lines with the very same claims, and joins twins', async () => {
  const [customer, mug, room] = [
    await shop.customer(),
    await createGoods(shop, { stock: 3 }),
    await createRoom(shop),
  ];
  const own = await createCart(customer, item(mug));
  const guest = await ok(
    shop.guest.post('/api/carts', { ...days(1, 3), items: [item(mug, { quantity: 2 }), item(room)] }),
  );
  const claimIds = async () =>
    [
      ...(await claimsOn(shop, mug, { status: 'held' })),
      ...(await claimsOn(shop, room, { status: 'held' })),
    ].map(({ id }) => id);
  const before = await claimIds();

  const { status, body } = await merge(customer, guest);

  expect([status, body.id, lines(body)]).toEqual([
    200,
    own.id,
    [
      [3, 1000],
      [1, 40000],
    ],
  ]);
  expect(body.items.map((line) => line.status)).toEqual(['held', 'held']);
  expect(await claimIds()).toEqual(before);
  expect(await readCart(shop.guest, guest)).toMatchObject({ status: 'merged', items: [] });

  await ok(customer.delete(`/api/carts/${own.id}/items`));
  expect(await claimIds()).toEqual([]);
});

test('a user with no cart gets one in the currency and with the dates of the guest cart', async () => {
  const guest = await ok(shop.guest.post('/api/carts', { currency: 'EUR', ...days(1, 3) }));

  expect(await ok(merge(await shop.customer(), guest))).toMatchObject({ currency: 'EUR', from: guest.from });
});

test('a lapsed line stays lapsed through a merge', async () => {
  const [customer, mug] = [await shop.customer(), await createGoods(shop)];
  await createCart(customer, item(mug));
  const guest = await createCart(shop.guest, item(mug));
  await lapse(shop, guest);

  expect((await ok(merge(customer, guest))).items.map(({ status }) => status).sort()).toEqual([
    'expired',
    'held',
  ]);
});

test('a merge is refused whole for another currency or too many of a product', async () => {
  const [customer, mug] = [await shop.customer(), await createGoods(shop, { max_per_cart: 2 })];
  const own = await createCart(customer, item(mug));
  const guest = await createCart(shop.guest, item(mug, { quantity: 2 }));

  await refused(
    merge(customer, await ok(shop.guest.post('/api/carts', { currency: 'EUR' }))),
    409,
    'currency_mismatch',
  );
  await refused(merge(customer, guest), 422, 'max_per_cart_exceeded');
  await refused(merge(shop.guest, guest), 401, 'token_required');

  expect([await current(customer), await readCart(shop.guest, guest)]).toEqual([own, guest]);
});

test('of two users who merge one guest cart at once, one gets its lines', async () => {
  const customers = await atOnce(2, () => shop.customer());
  const guest = await createCart(shop.guest, item(await createGoods(shop)));

  expect(statusCounts(await atOnce(2, (n) => merge(customers[n], guest)))).toEqual({ 200: 1, 409: 1 });
  expect(
    (await atOnce(2, (n) => current(customers[n]))).map(({ total_items }) => total_items).sort(),
  ).toEqual([0, 1]);
});

test("merged bookings go on following the cart's dates, and undated ones take them", async () => {
  const [customer, room, suite] = [await shop.customer(), await createRoom(shop), await createRoom(shop)];
  const own = await createCart(customer, item(suite));
  const guest = await ok(shop.guest.post('/api/carts', { ...days(1, 3), items: [item(room)] }));
  const starts = ({ items }) => items.map(({ from }) => from.slice(0, 10));

  expect(starts(await ok(merge(customer, guest)))).toEqual(['2131-01-01', '2131-01-01']);
  expect(starts(await ok(customer.patch(`/api/carts/${own.id}`, days(10, 12))))).toEqual([
    '2131-01-10',
    '2131-01-10',
  ]);
});

test('undated lines are limited by stock on hand through a merge too', async () => {
  const [customer, room] = [await shop.customer(), await createRoom(shop)];
  await createCart(customer, item(room));

  await refused(merge(customer, await createCart(shop.guest, item(room))), 409, 'not_enough_stock');
});
