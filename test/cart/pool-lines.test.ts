import fc from 'fast-check';
import { addItem, checkOut, createCart, item, itemsIn, lapse, lines, requestCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { useShop } from '../support/shop.js';
import {
  availability,
  changeProduct,
  claim,
  claimsOn,
  createBundle,
  createGoods,
  createPool,
  createProduct,
  createRoom,
  days,
  expectCleanAudit,
  readProduct,
} from '../support/stock.js';

const shop = useShop();
const twoRooms = () => createPool(shop, {}, [{ price: 1000 }, { price: 1000 }]);

test('a pool line leaves the item that another line names, when a cart is made, dated or claimed again', async () => {
  const pool = await twoRooms();
  const [a, b] = pool.items;

  const cart = await ok(shop.guest.post('/api/carts', { ...days(1, 3), items: [item(pool), item(a)] }));
  expect([cart.items.map(({ product_id }) => product_id), itemsIn(cart)]).toEqual([[pool.id, a.id], [b.id]]);
  expect(itemsIn(await ok(shop.guest.patch(`/api/carts/${cart.id}`, days(5, 7))))).toEqual([b.id]);
  await lapse(shop, cart);

  expect(itemsIn(await ok(checkOut(shop.guest, cart)))).toEqual([b.id]);
});

test('of lapsed lines the longest stay chooses first', async () => {
  const pool = await twoRooms();
  await claim(shop, pool.items[1], days(4, 6));
  const cart = await createCart(shop.guest, item(pool, days(1, 3)));
  await lapse(shop, cart);
  await ok(addItem(shop.guest, cart, item(pool, days(2, 6))));
  await lapse(shop, cart);

  expect(itemsIn(await ok(checkOut(shop.guest, cart)))).toEqual([pool.items[1].id, pool.items[0].id]);
});

test('checkout leaves an item that has been hidden for another, or refuses', async () => {
  const pool = await twoRooms();
  const [first, second] = [
    await createCart(shop.guest, item(pool, days(1, 3))),
    await createCart(shop.guest, item(pool, days(5, 7))),
  ];
  await claim(shop, pool.items[1], days(5, 7));
  await changeProduct(shop, pool.items[0], { state: 'inactive' });

  expect(itemsIn(await ok(checkOut(shop.guest, first)))).toEqual([pool.items[1].id]);
  await refused(checkOut(shop.guest, second), 409, 'not_enough_stock');
});

test('a shrinking line keeps its pinned unit', async () => {
  const pool = await twoRooms();
  const cart = await createCart(shop.guest, item(pool, { quantity: 2, ...days(1, 3) }));
  const [, promised] = await claimsOn(shop, pool);
  await ok(shop.admin.patch(`/api/claims/${promised.id}`, { pinned: true }));

  const shrunk = await ok(
    shop.guest.patch(`/api/carts/${cart.id}/items/${cart.items[0].id}`, { quantity: 1 }),
  );

  expect(itemsIn(shrunk)).toEqual([promised.product_id]);
});

test('units at one price show the saving that they have together', async () => {
  const pool = await createPool(shop, {}, [{ price: 5000, sale_price: 3000 }, { price: 3000 }]);
  const one = item(pool, days(5, 6));

  for (const items of [[item(pool, { quantity: 2, ...days(1, 2) })], [one, one]]) {
    expect((await createCart(shop.guest, ...items)).items).toMatchObject([
      { quantity: 2, price: 3000, regular_price: 4000 },
    ]);
  }
});

test('a line with no dates is priced by a rate that needs none', async () => {
  const room = await createRoom(shop, { price: 1000 });
  await ok(shop.admin.post(`/api/products/${room.id}/rates`, { unit_amount: 700 }));
  await ok(
    shop.admin.post(`/api/products/${room.id}/rates`, { unit_amount: 900, weekdays: [6], priority: 1 }),
  );

  expect(lines(await createCart(shop.guest, item(room)))).toEqual([[1, 700]]);
});

test('a blackout that is still to come does not stop the sale of seats', async () => {
  const pool = await createPool(shop, {}, [await createGoods(shop)]);
  await ok(shop.admin.post(`/api/products/${pool.id}/blackouts`, days(1, 2)));

  expect((await availability(shop, pool)).max_quantity).toBe(10);
});

test('a bundle has nothing free while a component is hidden or has no master', async () => {
  const [mug, lone] = [
    await createGoods(shop),
    await createProduct(shop, { type: 'variation', sku: 'LONE', stock: 5 }),
  ];
  const bundles = [await createBundle(shop, {}, [[mug, 1]]), await createBundle(shop, {}, [[lone, 1]])];
  await changeProduct(shop, mug, { state: 'draft' });

  for (const bundle of bundles) {
    expect((await readProduct(shop, bundle)).available).toBe(0);
    await refused(shop.guest.post('/api/carts', { items: [item(bundle)] }), 409, 'product_unavailable');
  }
});

test('a cart that is made at once gets what its lines get one by one, and is refused at the same line', async () => {
  const stays = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 3 })), {
    minLength: 30,
    maxLength: 45,
  });
  await fc.assert(
    fc.asyncProperty(stays, fc.boolean(), async (wishes, reassign) => {
      const newPool = () => createPool(shop, { price: 1000, reassign }, [{}, {}, {}, { price: 1500 }]);
      const [first, second] = [await newPool(), await newPool()];
      const lineOf = (pool, [from, nights]) => item(pool, days(from, from + nights));
      const shapeOf = (cart, pool) => [
        lines(cart),
        itemsIn(cart).map((id) => pool.items.findIndex((room) => room.id === id)),
      ];
      let oneByOne = await createCart(shop.guest);
      const taken = [];
      for (const wish of wishes) {
        const { status, body } = await addItem(shop.guest, oneByOne, lineOf(first, wish));
        if (status === 201) {
          oneByOne = body;
          taken.push(wish);
          continue;
        }
        await refused(
          requestCart(shop.guest, ...[...taken, wish].map((one) => lineOf(second, one))),
          409,
          'not_enough_stock',
        );
      }

      const atOnce = await createCart(shop.guest, ...taken.map((wish) => lineOf(second, wish)));

      expect(shapeOf(atOnce, second)).toEqual(shapeOf(oneByOne, first));
    }),
    { numRuns: 6 },
  );
  await expectCleanAudit(shop);
});

test('many lines on a large pool, which is read once, keep clear of every claim and of each other', async () => {
  const { instance, proxy } = await proxiedInstance(shop);
  const pool = await createPool(shop, { price: 1000, reassign: true }, [{ price: 1000 }, { price: 1000 }]);
  const [a, b] = pool.items;
  const names = Array.from({ length: 200 }, (_, n) => `Closed room ${n}`);
  await ok(shop.admin.post(`/api/products/${pool.id}/items`, { names }));
  await shop.sql(`UPDATE products SET state = 'draft' WHERE name = ANY($1)`, [names]);
  await claim(shop, a, days(2, 3));
  await ok(shop.admin.post(`/api/products/${a.id}/blackouts`, days(80, 81)));
  const nights = (first) => Array.from({ length: 80 }, (_, n) => item(pool, days(first + n, first + n + 1)));
  let cart;

  const statements = await proxy.during(async () => {
    cart = await createCart(instance.guest, item(a, days(4, 5)), ...nights(1), item(pool, days(5, 7)));
  });

  const inB = itemsIn(cart).flatMap((id, index) => (id === b.id ? index + 1 : []));
  expect(inB).toEqual([2, 4, 80, 81]);
  expect(statements.length).toBeLessThan(15);

  // The third of these fits only by a move, after which what was read no longer holds.
  await claim(shop, a, days(104, 105));
  const moving = [days(101, 102), days(101, 103), days(102, 105), days(102, 103)].map((stay) =>
    item(pool, stay),
  );
  await refused(requestCart(shop.guest, ...moving, ...nights(200)), 409, 'not_enough_stock');
  await createCart(shop.guest, ...moving.slice(0, 3), ...nights(200));
  await expectCleanAudit(shop);
});

test('a cart of 25 lines takes as many statements as one of 2', async () => {
  const [pool, { instance, proxy }] = [await twoRooms(), await proxiedInstance(shop)];
  const statementsFor = (count, first) =>
    proxy.during(() =>
      createCart(
        instance.guest,
        ...Array.from({ length: count }, (_, n) => item(pool, days(first + n, first + n + 1))),
      ),
    );

  expect(await statementsFor(25, 1)).toEqual(await statementsFor(2, 100));
});
