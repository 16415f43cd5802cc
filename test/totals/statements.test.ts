import { addItem, checkOut, item, requestCart } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';
import { changeCart, enterCode, MONTREAL, useTerms } from '../support/terms.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const { fee, percentOff, method, rate } = useTerms(shop);
let instance, proxy;

beforeAll(async () => {
  ({ instance, proxy } = await proxiedInstance(shop));
});

/** How many statements each step of a purchase of these products takes. */
async function countsFor(products, prepare = () => {}) {
  const { guest } = instance;
  const counts = {};
  const counted = async (step, request) => {
    let answer;
    counts[step] = (await proxy.during(async () => (answer = await ok(request())))).length;
    return answer;
  };
  await counted('quote', () => guest.get(`/api/products/${products[0].id}/quote`));
  const cart = await counted('create', () => requestCart(guest, ...products.map((it) => item(it))));
  await prepare(cart);
  await counted('add', () => addItem(guest, cart, item(products[0])));
  await counted('read', () => guest.get(`/api/carts/${cart.id}`));
  await counted('checkOut', () => checkOut(guest, cart));
  return counts;
}

const goods = (count) => atOnce(count, () => createGoods(shop));

test('a shop with no terms of sale spends no statement on them', async () => {
  expect(await countsFor(await goods(1))).toEqual({ quote: 2, create: 8, add: 14, read: 1, checkOut: 16 });
});

test('statements share round trips: a cart takes three, and its checkout six', async () => {
  const [mug] = await goods(1);
  let cart;

  const trips = [
    await proxy.tripsDuring(async () => (cart = await ok(requestCart(instance.guest, item(mug))))),
    await proxy.tripsDuring(() => ok(checkOut(instance.guest, cart))),
  ];

  expect(trips).toEqual([3, 6]);
});

test('a write that fails on its way with the commit undoes all, and works the next time', async () => {
  const [mug] = await goods(1);
  const fresh = await shop.anotherInstance({ DATABASE_POOL_SIZE: '2' });
  await shop.sql(`
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE unique_violation; END';
    CREATE TRIGGER refuse BEFORE INSERT ON cart_items EXECUTE FUNCTION refuse()`);

  await refused(requestCart(fresh.guest, item(mug)), 409, 'conflict');
  expect(await shop.sql('SELECT FROM claims WHERE product_id = $1', [mug.id])).toEqual([]);

  await shop.sql('DROP FUNCTION refuse CASCADE');
  await atOnce(4, () => ok(requestCart(fresh.guest, item(mug))));
  expect(await shop.sql('SELECT FROM claims WHERE product_id = $1', [mug.id])).toHaveLength(4);
});

test('with all of them, a cart takes at most two more, however many lines it has', async () => {
  const products = await goods(20);
  const plain = await countsFor(products);
  const category = await catalogOf(shop).category();
  const [post] = await Promise.all([
    method(500),
    rate(5),
    rate(9.975, { country_code: 'CA', region: 'QC', layer: 2 }),
    percentOff(5, { category_ids: [category.id], product_ids: [products[0].id] }),
    percentOff(10, { code: 'TEN', max_uses: 9, max_uses_per_customer: 1 }),
    ...products.map((product) => fee(product)),
  ]);

  const counts = await countsFor(products, async (cart) => {
    await ok(enterCode(shop.guest, cart, 'TEN'));
    await ok(changeCart(shop.guest, cart, { shipping_address: MONTREAL, shipping_method_id: post.id }));
  });

  const more = Object.keys(counts).map((step) => [step, counts[step] - plain[step]]);
  // A checkout reads the terms, locks the limited discount, reads them again, and counts the uses.
  expect(Object.fromEntries(more)).toEqual({ quote: 1, create: 1, add: 1, read: 2, checkOut: 4 });
});
