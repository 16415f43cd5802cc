import { checkOut, createCart, item, lapse, readCart, requestCart } from '../support/carts.js';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { changeProduct, createPool, createRoom, days, quote } from '../support/stock.js';
import { changeCart, useTerms } from '../support/terms.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const { fee, rate, percentOff } = useTerms(shop);
const { master, variant } = catalogOf(shop);
const { guest, admin } = shop;

const feesIn = ({ items }) => items.map(({ fees }) => fees.map(({ amount }) => amount));

describe('guests', () => {
  test('are 1 unless given, and lines with different guests stay apart', async () => {
    const room = await createRoom(shop, { stock: 5 });
    const cart = await createCart(
      guest,
      ...[undefined, 2, 1, 2].map((guests) => item(room, { guests, ...days(1, 2) })),
    );

    expect(cart.items.map(({ quantity, guests }) => [quantity, guests])).toEqual([
      [2, 1],
      [2, 2],
    ]);
  });

  test('are at most max_guests for each of the quantity, in a quote, a new line and a changed one', async () => {
    const room = await createRoom(shop, { stock: 5, booking: { max_guests: 2 } });
    const cart = await createCart(guest, item(room, { quantity: 3, guests: 2, ...days(1, 2) }));
    const crowd = { guests: 3, ...days(1, 2) };

    expect(await quote(shop, room, crowd)).toMatchObject({
      available: false,
      reason: { code: 'too_many_guests' },
      total: null,
      tax_total: null,
    });
    await invalid(requestCart(guest, item(room, crowd)), 'items.0.guests', 'too_many_guests');
    await invalid(
      guest.patch(`/api/carts/${cart.id}/items/${cart.items[0].id}`, { guests: 3 }),
      'guests',
      'too_many_guests',
    );
    expect((await readCart(guest, cart)).items).toMatchObject([{ quantity: 3, guests: 2 }]);
  });

  test('can change while the line keeps its hold and its price, and it then joins its twin', async () => {
    const room = await createRoom(shop, { stock: 2, price: 100 });
    await fee(room, { per_guest: true });
    const cart = await createCart(guest, item(room, days(1, 2)), item(room, { guests: 3, ...days(1, 2) }));
    await changeProduct(shop, room, { price: 999 });

    const changed = await ok(guest.patch(`/api/carts/${cart.id}/items/${cart.items[0].id}`, { guests: 3 }));

    expect(changed.items).toMatchObject([
      { quantity: 2, guests: 3, price: 100, status: 'held', total: 3200 },
    ]);
  });

  test('stay with a line that is given new dates or claimed again', async () => {
    const room = await createRoom(shop);
    const cart = await createCart(guest, item(room, { guests: 2 }));
    await ok(changeCart(guest, cart, days(1, 3)));
    await lapse(shop, cart);

    expect((await ok(checkOut(guest, cart))).items).toMatchObject([{ guests: 2, units: 2 }]);
  });
});

describe('a fee', () => {
  test.each([
    ['once for each of the quantity', {}, [1000]],
    ['for each night', { per_unit: true }, [5000]],
    ['for at most max_units nights', { per_unit: true, max_units: 3 }, [3000]],
    ['for each guest', { per_guest: true }, [3000]],
    ['for each guest beyond after_guests', { per_guest: true, after_guests: 2 }, [1000]],
    ['not at all for so few guests', { per_guest: true, after_guests: 3 }, []],
    ['only in its own currency', { currency: 'EUR' }, []],
  ])('is charged %s', async (_, fields, amounts) => {
    const room = await createRoom(shop, { stock: 2 });
    await fee(room, fields);

    expect(feesIn(await createCart(guest, item(room, { quantity: 2, guests: 3, ...days(1, 6) })))).toEqual([
      amounts,
    ]);
  });

  test("of a pool is on what is booked through it, and a master's is on its variants", async () => {
    const pool = await createPool(shop, { price: 100 }, [{ price: 100, stock: 2 }]);
    const shirts = await master({ price: 100 });
    const shirt = await variant(shirts, { stock: 1 });
    for (const [product, amount] of [
      [pool, 1],
      [pool.items[0], 20],
      [shirts, 300],
      [shirt, 4000],
    ])
      await fee(product, { amount });

    const cart = await createCart(
      guest,
      item(pool, days(1, 2)),
      item(pool.items[0], days(1, 2)),
      item(shirt),
    );

    expect(feesIn(cart)).toEqual([[1], [20], [300, 4000]]);
  });

  test('is never discounted, and is taxed as its product unless it says otherwise', async () => {
    await Promise.all([rate(20), rate(10, { category: 'lodging' }), percentOff(100)]);
    const room = await createRoom(shop, { tax_category: 'lodging' });
    await fee(room, { amount: 1000 });
    await fee(room, { amount: 300, tax_category: 'standard' });

    expect(await createCart(guest, item(room, days(1, 2)))).toMatchObject({
      taxes: [
        { base: 1000, amount: 100 },
        { base: 300, amount: 60 },
      ],
      total: 1460,
    });
  });

  test('that would make a total inexact refuses the cart', async () => {
    const room = await createRoom(shop);
    await fee(room, { amount: 900_000_000_000, per_guest: true, per_unit: true });
    const stay = { guests: 10_000, ...days(1, 3) };

    await refused(requestCart(guest, item(room, stay)), 422, 'cart_too_large');
    expect(await quote(shop, room, stay)).toMatchObject({
      reason: { code: 'cart_too_large' },
      lines: [],
      total: null,
    });
  });

  test('is listed, read, changed and deleted under its own product only', async () => {
    const [room, other] = await atOnce(2, () => createRoom(shop));
    const made = await fee(room, { name: 'Towels' });
    const path = `/api/products/${room.id}/fees`;
    expect(made).toMatchObject({
      currency: 'USD',
      per_unit: false,
      per_guest: false,
      after_guests: 0,
      max_units: null,
      tax_category: null,
    });

    const changed = await ok(admin.patch(`${path}/${made.id}`, { per_unit: true, max_units: 7 }));
    expect(changed).toEqual({ ...made, per_unit: true, max_units: 7 });
    expect(await ok(admin.get(`${path}/${made.id}`))).toEqual(changed);
    expect((await ok(admin.get(path))).data).toEqual([changed]);
    await refused(admin.delete(`/api/products/${other.id}/fees/${made.id}`), 404, 'fee_not_found');
    await ok(admin.delete(`${path}/${made.id}`));
    expect((await ok(admin.get(path))).data).toEqual([]);
  });

  test.each([
    [{ after_guests: 2 }, 'after_guests', 'validation_failed'],
    [{ max_units: 2 }, 'max_units', 'validation_failed'],
    [{ amount: 1.5 }, 'amount', 'validation_failed'],
    [{ tax_category: 'lodgeing' }, 'tax_category', 'unknown_tax_category'],
  ])('with %j is refused', async (fields, field, code) => {
    const { id } = await createRoom(shop);
    await invalid(admin.post(`/api/products/${id}/fees`, { name: 'Fee', amount: 1, ...fields }), field, code);
  });
});

describe('what is set on a room and not on its pool', () => {
  test('is warned of by validation, if it is a tax category or a limit of guests', async () => {
    const terms = { tax_category: 'exempt', booking: { max_guests: 1 } };
    const pool = await createPool(shop, { price: 100 }, [terms]);
    const warnings = async () =>
      (await ok(admin.get(`/api/products/${pool.id}/validation`))).warnings.map(({ code }) => code);

    expect(await warnings()).toEqual(['item_tax_category_differs', 'item_takes_fewer_guests']);
    await changeProduct(shop, pool, terms);
    expect(await warnings()).toEqual([]);
  });

  test('is warned of by the doctor if it is a fee, as is a currency that has none of the fees', async () => {
    const pool = await createPool(shop, { name: 'Singles', price: 100 }, [{}]);
    const warnings = async () =>
      (await ok(admin.get('/api/doctor'))).findings.flatMap(({ code, fix }) =>
        code === 'fees_missed' ? fix : [],
      );
    await ok(admin.put(`/api/products/${pool.id}/prices/EUR`, { unit_amount: 90 }));

    await fee(pool.items[0]);
    expect(await warnings()).toEqual(['Add them to the pool.']);
    await fee(pool);
    expect(await warnings()).toEqual(['Add them in EUR too.']);
    await fee(pool, { currency: 'EUR' });
    expect(await warnings()).toEqual([]);
  });
});

test("an order keeps what each night cost, where they weren't all the same", async () => {
  const room = await createRoom(shop, { price: 100 });
  await ok(admin.post(`/api/products/${room.id}/rates`, { weekdays: ['fri', 'sat'], unit_amount: 150 }));
  const { items } = await ordersOf(shop).place([item(room, days(4, 9)), item(room, days(9, 11))]);

  expect(items.map(({ unit_prices }) => unit_prices)).toEqual([
    [
      { units: 1, price: 100 },
      { units: 2, price: 150 },
      { units: 2, price: 100 },
    ],
    null,
  ]);
});
