import { ok } from '../../support/client.js';
import {
  claim,
  createBundle,
  createGoods,
  createPool,
  createProduct,
  createRoom,
  day,
  days,
  query,
  relate,
} from '../../support/stock.js';

export async function fillCatalogue({ shop, create, read }) {
  const parent = await create('/api/categories', { name: 'Shop' });
  const category = await create('/api/categories', { name: 'Küche', parent_id: parent.id });
  await create('/api/properties', { name: 'Colour' });

  const sale = { price: 1200, sale_price: 900, original_price: 1500, sale_until: day(1) };
  const mug = await createGoods(shop, {
    sku: 'MUG',
    stock: 50,
    category_ids: [category.id],
    meta: { shelf: 'B2' },
    ...sale,
  });
  const plate = await createGoods(shop, { name: 'Suppenteller', description: '<p>Mit K&auml;se</p>' });
  const tee = await createProduct(shop, { name: 'Tee', type: 'variable', price: 2000 });
  const variant = (sku, colour, fields) =>
    create(`/api/products/${tee.id}/variants`, { sku, properties: { colour }, stock: 5, ...fields });
  const [crimson, navy] = [
    await variant('TEE-C', 'Crimson'),
    await variant('TEE-N', 'Navy', { price: 2500 }),
  ];
  const bundle = await createBundle(shop, { name: 'Breakfast set' }, [
    [mug, 2],
    [plate, 1],
  ]);
  const bike = await createRoom(shop, {
    name: 'Bike',
    price: 400,
    stock: 3,
    booking: { unit: 'hour', buffer_minutes: 15 },
  });
  const pool = await createPool(shop, { name: 'Double room', price: 9000, reassign: true }, [{}, {}, {}]);
  const draft = await createGoods(shop, { name: 'Prototype', state: 'draft' });

  await relate(shop, mug, 'cross_sell', [plate]);
  await ok(shop.admin.put(`/api/products/${mug.id}/prices/USD`, { unit_amount: 1300 }));
  await create(`/api/products/${mug.id}/stock`, { type: 'decrease', quantity: 2, note: 'Broken' });
  await create(`/api/products/${pool.id}/rates`, { weekdays: ['fri', 'sat'], unit_amount: 12000 });
  await create(`/api/products/${pool.items[2].id}/blackouts`, { ...days(20, 25), note: 'Painting' });
  const [repair] = await claim(shop, pool, {
    ...days(2, 4),
    reference: { type: 'job', id: '7' },
    note: 'Repair',
  });
  await ok(shop.admin.patch(`/api/claims/${repair.id}`, { pinned: true }));

  const products = { mug, plate, tee, crimson, navy, bundle, bike, pool, draft };
  const under = (product, ...parts) => parts.map((part) => `/api/products/${product.id}/${part}`);
  read('admin', ...Object.values(products).map(({ id }) => `/api/products/${id}`));
  read(
    'admin',
    ...under(mug, 'prices', 'stock', 'relations'),
    ...under(pool, 'rates'),
    ...under(pool.items[2], 'blackouts'),
  );
  read('admin', '/api/categories', '/api/properties', '/api/claims?limit=100');
  read('guest', ...under(tee, 'variants'), ...under(bundle, 'bundle'));
  read('guest', ...under(pool, `availability${query(days(1, 28))}`, `quote${query(days(4, 8))}`));
  for (const filter of [
    {},
    { q: 'mug' },
    { q: 'brekfast' },
    { sort: 'price' },
    { currency: 'USD' },
    { category: 'shop' },
  ]) {
    read('guest', `/api/products${query(filter)}`);
  }
  return products;
}
