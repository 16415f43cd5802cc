import { item, lines, requestCart } from '../support/carts.js';
import { availability, claim, createGoods, createRoom, days, quote } from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const book = (room, fields) => requestCart(shop.guest, item(room, fields));
const addRate = (room, rate) => ok(shop.admin.post(`/api/products/${room.id}/rates`, rate));
const blackOut = (room, fields) => shop.admin.post(`/api/products/${room.id}/blackouts`, fields);

describe('seasonal rates', () => {
  test('each day costs the matching rate of the highest priority, or else the current price', async () => {
    const room = await createRoom(shop, { price: 10000, sale_price: 9000 });
    await addRate(room, { weekdays: ['Sat', 0], unit_amount: 15000, priority: 1 });
    await addRate(room, { ...days(5, 9), unit_amount: 12000 });
    await addRate(room, { unit_amount: 1, currency: 'eur', priority: 9 });

    // Thursday on sale, Friday and Monday in season, the weekend, and Tuesday on sale again.
    const price = 9000 + 12000 + 15000 + 15000 + 12000 + 9000;
    expect(await quote(shop, room, days(4, 10))).toMatchObject({
      units: 6,
      lines: [{ quantity: 1, price, subtotal: price }],
    });
    expect((await quote(shop, room, { ...days(4, 10), currency: 'EUR' })).total).toBe(6);
    expect((await ok(book(room, days(4, 10)))).items[0]).toMatchObject({
      price,
      regular_price: price + 2000,
    });
  });

  test('a day is priced by the local date on which it starts', async () => {
    const room = await createRoom(shop, { price: 100, booking: { time_zone: 'America/Los_Angeles' } });
    await addRate(room, { ...days(2, 3), unit_amount: 900 });

    expect(lines(await ok(book(room, { from: '2131-01-01T23:00', until: '2131-01-02T22:00' })))).toEqual([
      [1, 100],
    ]);
  });

  test('a product with only rates has no price outside them', async () => {
    const hut = await createRoom(shop, { price: null });
    await addRate(hut, { ...days(1, 4), unit_amount: 500 });

    await invalid(book(hut, days(2, 5)), 'items.0.product_id', 'no_price');
    expect((await ok(book(hut, days(2, 4)))).total).toBe(1000);
  });

  test('rates are listed, deleted and checked', async () => {
    const room = await createRoom(shop);
    const path = `/api/products/${room.id}/rates`;
    const rate = await addRate(room, { ...days(1, 9), weekdays: [7, 'monday'], unit_amount: 5 });

    expect(rate).toMatchObject({ ...days(1, 9), weekdays: [1, 7], currency: 'USD', priority: 0 });
    expect((await ok(shop.guest.get(path))).data).toEqual([rate]);
    await refused(shop.guest.delete(`${path}/${rate.id}`), 401, 'token_required');
    await ok(shop.admin.delete(`${path}/${rate.id}`));
    await refused(shop.admin.delete(`${path}/${rate.id}`), 404, 'rate_not_found');
    await invalid(shop.admin.post(path, { ...days(2, 2), unit_amount: 5 }), 'until');
    await invalid(shop.admin.post(path, { weekdays: [8], unit_amount: 5 }), 'weekdays.0');
    await refused(
      shop.admin.post(`/api/products/${(await createGoods(shop)).id}/rates`, { unit_amount: 5 }),
      422,
      'not_bookable',
    );
  });
});

describe('blackouts', () => {
  test('a blackout closes the product until it is deleted', async () => {
    const room = await createRoom(shop, { stock: 4 });
    const blackout = await ok(blackOut(room, { ...days(2, 4), note: 'Painting' }));

    expect(Object.values((await availability(shop, room, days(1, 4))).calendar)).toEqual([4, 0, 0, 4]);
    await refused(book(room, days(1, 3)), 409, 'not_enough_stock');
    expect((await ok(shop.guest.get(`/api/products/${room.id}/blackouts`))).data).toEqual([
      { ...blackout, note: null },
    ]);

    await ok(shop.admin.delete(`/api/products/${room.id}/blackouts/${blackout.id}`));
    await ok(book(room, days(1, 3)));
  });

  test('a blackout over a live claim is refused, and names it', async () => {
    const room = await createRoom(shop, { stock: 4 });
    const [booked] = await claim(shop, room, days(1, 3));

    expect((await refused(blackOut(room, days(2, 9)), 409, 'stock_claimed')).claims).toEqual([booked]);
    await ok(blackOut(room, days(3, 9)));
  });
});
