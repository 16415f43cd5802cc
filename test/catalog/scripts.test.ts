import { ok } from '../support/client.js';
import { runScript } from '../support/script.js';
import { useShop } from '../support/shop.js';

const shop = useShop();

const scripted = (body) =>
  runScript(
    shop,
    `
    const { Products: products, Variants: variants, Prices: prices } = services;
    const { Categories: categories, Properties: properties, Relations: relations } = services;
    ${body}`,
  );

test('a script makes, reads and deletes products, and its values are taken as a route takes them', async () => {
  const seen = await scripted(`
    const cap = await products.create({ name: ' Cap ', slug: 'Red Cap', price: 900, sale_until: '2131-01-01' });
    await prices.put(cap.id, ' eur', { unit_amount: 800, sale_from: new Date('2131-02-03T04:05:06Z') });
    await categories.create({ name: ' Hats ' });
    const gone = await products.create({ name: 'Gone' });
    await products.delete(gone.id.toUpperCase());
    return {
      name: (await products.get('RED-CAP')).name,
      gone: await refusal(products.get(gone.id)),
      categories: (await categories.list()).items.map(({ name }) => name),
    };`);

  expect(seen).toEqual({ name: 'Cap', gone: 'product_not_found', categories: ['Hats'] });
  expect(await ok(shop.guest.get('/api/products/red-cap?currency=EUR'))).toMatchObject({
    price: 800,
    sale_from: '2131-02-03T04:05:06.000Z',
  });
});

test("a script can't store what a route would refuse", async () => {
  const refusals = await scripted(`
    const { id } = await products.create({ name: 'Shoe', type: 'variable' });
    return Promise.all([
      products.create({ name: 'Mug', price: 9.99 }),
      products.update(id, { stock: 3 }),
      products.delete('shoe'),
      variants.create(id, { sku: ' ' }),
      prices.put(id, 'euro', { unit_amount: 1 }),
      categories.create({ name: '' }),
      properties.create({ name: 'Size', type: 'size' }),
      relations.add(id, { type: 'upsell' }),
      relations.replace(id, 'friend', { product_ids: [] }),
    ].map(refusal));`);

  const fields = ['price', 'stock', 'id', 'sku', 'currency', 'name', 'type', 'product_ids', 'type'];
  expect(refusals).toEqual(fields);
});

test("a script's stock and carts are read and refused as the routes' are", async () => {
  const seen = await scripted(`
    const { Stock: stock, Carts: carts } = services;
    const { id } = await products.create({ name: 'Bike', type: 'booking', price: 500 });
    const { balance } = await stock.adjustOne(id.toUpperCase(), { type: 'increase', quantity: 2 });
    const cart = await carts.create({ items: [{ product_id: id, from: '2131-01-01', until: '2131-01-03' }] });
    return [
      balance,
      cart.lines.map(({ quantity, price }) => [quantity, price]),
      await refusal(stock.adjust([{ product_id: id, type: 'decrease', quantity: -1 }])),
      await refusal(carts.create({ currency: 'euro' })),
      await refusal(carts.read('7')),
    ];`);

  expect(seen).toEqual([2, [[1, 1000]], 'quantity', 'currency', 'id']);
});
