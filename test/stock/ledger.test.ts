import { checkOut, createCart, item, readCart } from '../support/carts.js';
import {
  claim,
  createBundle,
  createGoods,
  createPool,
  createRoom,
  days,
  expectCleanAudit,
  readProduct,
} from '../support/stock.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const adjust = ({ id }, type, quantity, fields) =>
  shop.admin.post(`/api/products/${id}/stock`, { type, quantity, ...fields });

test('the ledger lists every change, sales included, newest first', async () => {
  const mug = await createGoods(shop, { stock: 10 });
  expect((await adjust(mug, 'increase', 5, { note: 'Delivery', reference: 'DN-7' })).status).toBe(201);
  await ok(adjust(mug, 'decrease', 2, { reference: { type: 'stocktake', id: 3 } }));
  const order = await ok(checkOut(shop.guest, await createCart(shop.guest, item(mug, { quantity: 4 }))));
  await ok(adjust(mug, 'return', 1));

  expect((await ok(shop.admin.get(`/api/products/${mug.id}/stock`))).data).toMatchObject([
    { type: 'return', quantity: 1, change: 1, stock: 10 },
    { type: 'sale', quantity: 4, change: -4, stock: 9, reference: { type: 'order', id: order.id } },
    { type: 'decrease', quantity: 2, change: -2, stock: 13, reference: { type: 'stocktake', id: '3' } },
    { type: 'increase', quantity: 5, stock: 15, note: 'Delivery', reference: 'DN-7' },
    { type: 'increase', quantity: 10, stock: 10 },
  ]);
  expect(await readProduct(shop, mug)).toMatchObject({
    stock: 10,
    available: 10,
    units_sold: 4,
    last_sale_at: expect.any(String),
  });
});

test('a decrease that would leave claims uncovered, even years from now, names them', async () => {
  const room = await createRoom(shop, { stock: 4 });
  const [[first], [second]] = [
    await claim(shop, room, { quantity: 2, ...days(1, 5) }),
    await claim(shop, room, days(4, 6)),
  ];
  await claim(shop, room, days(10, 12));

  const problem = await refused(adjust(room, 'decrease', 2), 409, 'stock_claimed');

  expect(problem).toMatchObject({ requested: 2, available: 1, claims: [first, second] });
  expect((await ok(adjust(room, 'decrease', 1))).stock).toBe(3);
});

test('racing decreases never go below nothing', async () => {
  const mug = await createGoods(shop, { stock: 7 });

  expect(statusCounts(await atOnce(10, () => adjust(mug, 'decrease', 2)))).toEqual({ 201: 3, 409: 7 });
  expect((await readProduct(shop, mug)).stock).toBe(1);
});

test('pools and bundles have no ledger, and sales are not entered by hand', async () => {
  const mug = await createGoods(shop);

  await refused(adjust(await createPool(shop, {}, []), 'increase', 1), 422, 'no_own_stock');
  await refused(adjust(await createBundle(shop, {}, [[mug, 1]]), 'increase', 1), 422, 'no_own_stock');
  await invalid(adjust(mug, 'sale', 1), 'type');
  await invalid(adjust(mug, 'increase', 1e12), 'quantity');
  await refused(shop.guest.get(`/api/products/${mug.id}/stock`), 401, 'token_required');
});

test('live claims stand in the way of deleting a product, changing its type or starting to count it', async () => {
  const [mug, ebook] = [await createGoods(shop), await createGoods(shop, { stock: undefined })];
  await createCart(shop.guest, item(mug), item(ebook));

  await refused(shop.admin.delete(`/api/products/${mug.id}`), 409, 'stock_claimed');
  await refused(shop.admin.patch(`/api/products/${mug.id}`, { type: 'booking' }), 409, 'stock_claimed');
  await refused(shop.admin.patch(`/api/products/${ebook.id}`, { manage_stock: true }), 409, 'stock_claimed');
});

test('unlimited goods can be deleted from under a cart, which then cannot check out', async () => {
  const ebook = await createGoods(shop, { name: 'E-book', stock: undefined });
  const cart = await createCart(shop.guest, item(ebook));

  await ok(shop.admin.delete(`/api/products/${ebook.id}`));

  expect((await readCart(shop.guest, cart)).items).toMatchObject([{ name: 'E-book', status: 'expired' }]);
  await refused(checkOut(shop.guest, cart), 409, 'product_unavailable');
  expect((await ok(shop.guest.delete(`/api/carts/${cart.id}/items/${cart.items[0].id}`))).items).toEqual([]);
});

test('stock:adjust goes through the same rules', async () => {
  const mug = await createGoods(shop, { sku: 'MUG-1', stock: 3 });

  expect((await shop.cli(['stock:adjust', 'MUG-1', '5', '--note', 'Found'])).stdout).toBe(
    'MUG-1 now has 8 on hand.\n',
  );
  expect((await shop.cli(['stock:adjust', mug.id, '-2', '--json'])).json).toMatchObject({
    type: 'decrease',
    stock: 6,
  });
  expect(await shop.cli(['stock:adjust', 'MUG-1', '-7'])).toMatchObject({
    code: 1,
    stderr: "holdfast: Mug has 6 on hand, so 7 can't be taken off.\n",
  });
  expect(await shop.cli(['stock:adjust', 'MUG-2', '1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('MUG-2'),
  });
});

test('stock:audit finds tables that were tampered with', async () => {
  const [mug, room] = [
    await createGoods(shop, { name: 'A mug' }),
    await createRoom(shop, { name: 'B room', stock: 2 }),
  ];
  await claim(shop, room, days(1, 3));
  const [second] = await claim(shop, room, days(2, 4));
  await expectCleanAudit(shop);

  await shop.sql('UPDATE products SET stock = 11 WHERE id = $1', [mug.id]);
  await shop.sql('UPDATE claims SET quantity = 2 WHERE id = $1', [second.id]);

  expect(await shop.cli(['stock:audit', '--json'])).toMatchObject({
    code: 1,
    json: {
      ok: false,
      findings: [
        { product_id: mug.id, code: 'ledger_mismatch' },
        { product_id: room.id, code: 'overclaimed' },
      ],
    },
  });
});
