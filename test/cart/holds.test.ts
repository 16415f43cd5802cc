import {
  addItem,
  checkOut,
  createCart,
  item,
  lapse,
  lines,
  NO_SCHEDULED_EXPIRY,
  readCart,
} from '../support/carts.js';
import {
  availability,
  changeProduct,
  claim,
  claimsOn,
  createBundle,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/waiting.js';

const shop = useShop(NO_SCHEDULED_EXPIRY);
const statuses = (cart) => cart.items.map(({ status }) => status);
const minutesLeft = (instant) => Math.round((Date.parse(instant) - Date.now()) / 60_000);

/** As if the cart's claims had begun so many minutes ago, and had one more to run. */
async function age(cart, minutes) {
  await shop.sql(
    `UPDATE claims SET expires_at = now() + interval '1 minute', created_at = now() - make_interval(mins => $2)
     WHERE line_id IN (SELECT id FROM cart_items WHERE cart_id = $1)`,
    [cart.id, minutes],
  );
}

test('a change renews every hold for 30 minutes, and reading renews none', async () => {
  const [mug, cap] = [await createGoods(shop), await createGoods(shop)];
  const cart = await createCart(shop.guest, item(mug));
  await age(cart, 29);

  expect(minutesLeft((await readCart(shop.guest, cart)).expires_at)).toBe(1);
  expect(minutesLeft((await ok(addItem(shop.guest, cart, item(cap)))).expires_at)).toBe(30);
  expect(minutesLeft((await claimsOn(shop, mug))[0].expires_at)).toBe(30);
});

test('no hold lasts over two hours from its start', async () => {
  const [mug, cap] = [await createGoods(shop), await createGoods(shop)];
  const cart = await createCart(shop.guest, item(mug));
  await age(cart, 110);

  await ok(addItem(shop.guest, cart, item(cap)));

  expect(
    [...(await claimsOn(shop, mug)), ...(await claimsOn(shop, cap))].map(({ expires_at }) =>
      minutesLeft(expires_at),
    ),
  ).toEqual([10, 30]);
});

test('a unit that joins an old line gets a full hold of its own', async () => {
  const mug = await createGoods(shop);
  const cart = await createCart(shop.guest, item(mug));
  await age(cart, 110);

  const joined = await ok(addItem(shop.guest, cart, item(mug)));

  expect([lines(joined), minutesLeft(joined.expires_at)]).toEqual([[[2, 1000]], 10]);
  expect((await claimsOn(shop, mug)).map(({ expires_at }) => minutesLeft(expires_at))).toEqual([10, 30]);
});

test('a lapsed hold frees its stock with no scheduler, and that cart cannot check out over someone else', async () => {
  const brief = await shop.anotherInstance({ CART_HOLD_SECONDS: '1' });
  const room = await createRoom(shop);
  const late = await createCart(brief.guest, item(room, days(1, 3)));

  await eventually(async () => expect((await availability(shop, room, days(1, 3))).max_quantity).toBe(1));
  const prompt = await createCart(shop.guest, item(room, days(2, 4)));

  expect(await readCart(shop.guest, late)).toMatchObject({
    expires_at: null,
    items: [{ status: 'expired' }],
  });
  await refused(checkOut(shop.guest, late), 409, 'not_enough_stock');
  expect((await ok(checkOut(shop.guest, prompt))).status).toBe('confirmed');
});

test('a change does not bring a lapsed hold back, and unlimited goods lapse too', async () => {
  const [mug, ebook, cap] = [
    await createGoods(shop),
    await createGoods(shop, { stock: undefined }),
    await createGoods(shop),
  ];
  const cart = await createCart(shop.guest, item(mug), item(ebook));
  await lapse(shop, cart);

  expect(statuses(await ok(addItem(shop.guest, cart, item(cap))))).toEqual(['expired', 'expired', 'held']);
  expect((await availability(shop, mug)).max_quantity).toBe(10);
});

test('a lapsed line is claimed afresh, at the new price, when it is changed or added to', async () => {
  const [mug, cap] = [await createGoods(shop), await createGoods(shop)];
  const cart = await createCart(shop.guest, item(mug, { quantity: 2 }), item(cap));
  await lapse(shop, cart);
  for (const product of [mug, cap]) await changeProduct(shop, product, { price: 1200 });

  await ok(shop.guest.patch(`/api/carts/${cart.id}/items/${cart.items[1].id}`, {}));
  const renewed = await ok(addItem(shop.guest, cart, item(mug)));

  expect([lines(renewed), statuses(renewed)]).toEqual([
    [
      [3, 1200],
      [1, 1200],
    ],
    ['held', 'held'],
  ]);
  expect((await claimsOn(shop, mug)).map(({ status, quantity }) => [status, quantity])).toEqual([
    ['expired', 2],
    ['held', 3],
  ]);
});

test('when a lapsed line no longer fits, what is added gets a line of its own', async () => {
  const mug = await createGoods(shop, { stock: 3 });
  const cart = await createCart(shop.guest, item(mug, { quantity: 3 }));
  await lapse(shop, cart);

  expect(statuses(await ok(addItem(shop.guest, cart, item(mug))))).toEqual(['expired', 'held']);
});

test('checkout claims a lapsed line again', async () => {
  const room = await createRoom(shop);
  const cart = await createCart(shop.guest, item(room, days(1, 3)));
  await lapse(shop, cart);

  expect((await ok(checkOut(shop.guest, cart))).total).toBe(40000);
  expect((await claimsOn(shop, room)).map(({ status }) => status)).toEqual(['expired', 'confirmed']);
});

describe("staff release a product's holds", () => {
  const release = ({ id }, period) => shop.admin.post(`/api/products/${id}/release-holds`, period);
  const freeIn = async (product, period) => (await availability(shop, product, period)).max_quantity;

  test("and those of carts lapse, but not an order's or one made by hand", async () => {
    const pool = await createPool(shop, { price: 9000 }, [{ price: 9000 }, {}, {}, {}, {}]);
    const carts = [
      await createCart(shop.guest, item(pool.items[0], days(1, 1000))),
      await createCart(shop.guest, item(pool, { quantity: 2, ...days(1, 1000) })),
    ];
    await ok(checkOut(shop.guest, await createCart(shop.guest, item(pool, days(1, 3)))));
    await claim(shop, pool, { ...days(1, 3), expires_at: day(1) });

    expect(await release(pool)).toMatchObject({ status: 200, body: { released: 3 } });

    expect(await freeIn(pool, days(1, 3))).toBe(3);
    for (const cart of carts) expect(statuses(await readCart(shop.guest, cart))).toEqual(['expired']);
    expect(await ok(release(pool))).toEqual({ released: 0 });
  });

  test('only in a period, either end of which may be open', async () => {
    const room = await createRoom(shop);
    const cart = await createCart(
      shop.guest,
      ...[days(1, 3), days(3, 5), days(5, 7), days(7, 9)].map((dates) => item(room, dates)),
    );

    expect(await ok(release(room, days(3, 5)))).toEqual({ released: 1 });
    expect(await ok(release(room, { from: day(7) }))).toEqual({ released: 1 });

    expect(statuses(await readCart(shop.guest, cart))).toEqual(['held', 'expired', 'held', 'expired']);
    await invalid(release(room, days(5, 3)), 'until');
  });

  test("a line lapses whole, so it can't be sold with a part missing", async () => {
    const [mug, cap] = [await createGoods(shop, { stock: 1 }), await createGoods(shop, { stock: 1 })];
    const cart = await createCart(
      shop.guest,
      item(
        await createBundle(shop, {}, [
          [mug, 1],
          [cap, 1],
        ]),
      ),
    );

    expect(await ok(release(mug))).toEqual({ released: 2 });

    await createCart(shop.guest, item(mug));
    await refused(checkOut(shop.guest, cart), 409, 'not_enough_stock');
  });

  test('while its cart is being checked out, and the order has its room either way', async () => {
    for (let round = 0; round < 10; round++) {
      const room = await createRoom(shop);
      const cart = await createCart(shop.guest, item(room, days(1, 3)));

      await Promise.all([ok(checkOut(shop.guest, cart)), ok(release(room))]);

      expect(await freeIn(room, days(1, 3))).toBe(0);
    }
  });
});
