import { createCart, item } from '../support/carts.js';
import { catalogOf, ids } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { claim, createGoods, createRoom, days } from '../support/stock.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const { relate, master, variant } = catalogOf(shop);

async function suggestions(cart) {
  const lists = await ok(shop.guest.get(`/api/carts/${cart.id}/suggestions`));
  return Object.fromEntries(Object.entries(lists).map(([kind, products]) => [kind, ids(products)]));
}

test('each product is suggested once, and none that is in the cart', async () => {
  const [mug, cap, tea, spoon, cup] = await Promise.all([1, 2, 3, 4, 5].map(() => createGoods(shop)));
  await relate(mug, 'cross_sell', [tea, cap]);
  await relate(cap, 'cross_sell', [tea]);
  await relate(cap, 'add_on', [tea, spoon]);
  await relate(mug, 'downsell', [cup]);

  expect(await suggestions(await createCart(shop.guest, item(mug), item(cap)))).toEqual({
    cross_sells: [tea.id],
    add_ons: [spoon.id],
    downsells: [cup.id],
    upsells: [],
  });
});

test('nothing is suggested that cannot be bought', async () => {
  const mug = await createGoods(shop);
  const unbuyable = [
    { state: 'draft' },
    { state: 'unavailable' },
    { stock: 0 },
    { price: null },
    { type: 'grouped', stock: undefined },
  ];
  await relate(mug, 'cross_sell', await Promise.all(unbuyable.map((fields) => createGoods(shop, fields))));

  expect((await suggestions(await createCart(shop.guest, item(mug)))).cross_sells).toEqual([]);
});

test('an upsell costs at most 1.2 times the total', async () => {
  const mug = await createGoods(shop, { price: 500 });
  const [fair, dear] = [await createGoods(shop, { price: 1200 }), await createGoods(shop, { price: 1201 })];
  await relate(mug, 'upsell', [dear, fair]);

  expect((await suggestions(await createCart(shop.guest, item(mug, { quantity: 2 })))).upsells).toEqual([
    fair.id,
  ]);
});

test("a variant leads to what its master does, and a booking must be free on the cart's dates", async () => {
  const shoe = await master({ price: 100 });
  const [size, free, taken] = [await variant(shoe), await createRoom(shop), await createRoom(shop)];
  await claim(shop, taken, days(1, 2));
  await relate(shoe, 'add_on', [taken, free]);

  const cart = await ok(shop.guest.post('/api/carts', { ...days(1, 3), items: [item(size)] }));

  expect((await suggestions(cart)).add_ons).toEqual([free.id]);
});

test('a master is suggested while one of its variants can be bought', async () => {
  const mug = await createGoods(shop);
  const masterOf = async (fields, ...variants) => {
    const shirt = await master({ price: 1000, ...fields });
    for (const size of variants) await variant(shirt, size);
    return shirt;
  };
  const shirt = await masterOf({}, { stock: 0 }, { stock: 1 });
  await relate(mug, 'cross_sell', [
    await masterOf({}),
    await masterOf({}, { stock: 0 }, { state: 'unavailable' }, { state: 'draft' }),
    await masterOf({ price: null }, { stock: 1 }),
    await masterOf({ state: 'unavailable' }, { stock: 1 }),
    shirt,
  ]);
  const fair = await masterOf({ price: 9000 }, {}, { price: 1200 });
  await relate(mug, 'upsell', [await masterOf({}, { stock: 0 }, { price: 1201 }), fair]);

  expect(await suggestions(await createCart(shop.guest, item(mug)))).toMatchObject({
    cross_sells: [shirt.id],
    upsells: [fair.id],
  });
  const withShirt = await createCart(shop.guest, item(mug), item(await variant(shirt)));
  expect((await suggestions(withShirt)).cross_sells).toEqual([]);
});

test('each list has the first 20 that can be bought', async () => {
  const mug = await createGoods(shop);
  const goods = await atOnce(46, (n) => createGoods(shop, { stock: n < 2 ? 0 : 1 }));
  await relate(mug, 'cross_sell', goods.slice(0, 25));
  await relate(mug, 'add_on', goods.slice(25));

  expect(await suggestions(await createCart(shop.guest, item(mug)))).toMatchObject({
    cross_sells: ids(goods.slice(2, 22)),
    add_ons: ids(goods.slice(25, 45)),
  });
});
