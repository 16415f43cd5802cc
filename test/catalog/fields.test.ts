import { catalogOf, everyPage } from '../support/catalog.js';
import { invalid, ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { claim } from '../support/stock.js';
import { jpeg, upload } from '../support/uploads.js';

const shop = useShop();
const { product, master, variant, pool, bundle, relate } = catalogOf(shop);
const GRID =
  'type,state,name,slug,sku,excerpt,currency,price,original_price,sale_price,current_price,price_range,available,images';
let mug;

const only = (whole, fields) =>
  Object.fromEntries(Object.entries(whole).filter(([name]) => ['id', ...fields.split(',')].includes(name)));

beforeAll(async () => {
  mug = await product({
    name: 'Blue mug',
    sku: 'MUG',
    excerpt: 'Holds tea',
    price: 900,
    sale_price: 700,
    original_price: 1000,
    stock: 5,
  });
  await claim(shop, mug, { quantity: 2 });
  await ok(shop.admin.put(`/api/products/${mug.id}/prices/EUR`, { unit_amount: 800 }));
  const photo = await upload(shop.admin, await jpeg(), 'mug.jpg');
  await ok(
    shop.admin.post(`/api/models/product/${mug.id}/attachments`, { file_id: photo.id, as: 'gallery' }),
  );
  const shoe = await master({ name: 'Blue shoe' });
  for (const price of [5000, 6000]) await variant(shoe, { price, stock: 1 });
  await pool([await product({ name: 'Blue room', type: 'booking', price: 4000, stock: 2 })]);
  await bundle([mug]);
  await product({ name: 'Blue draft', state: 'draft' });
  await relate(mug, 'related', [shoe]);
});

describe.each(['guest', 'admin'])('for a %s', (caller) => {
  test.each([
    '',
    'limit=2',
    'sort=-name',
    'sort=price',
    'currency=EUR',
    'q=blue',
    'q=blue&limit=1',
    'q=bleu',
    'in_stock=true',
  ])('the fields that are asked for are those of the whole products, on every page of ?%s', async (query) => {
    const whole = await everyPage(shop[caller], `/api/products?${query}`);
    expect(whole.length).toBeGreaterThan(2);
    for (const fields of [GRID, 'current_price', 'available', 'images', 'name,stock,variants,is_bundle']) {
      expect(await everyPage(shop[caller], `/api/products?${query}&fields=${fields}`)).toEqual(
        whole.map((it) => only(it, fields)),
      );
    }
  });
});

test('one product takes them too, and so does a list with its relations', async () => {
  const { data } = await ok(
    shop.guest.get('/api/products?fields=name&fields=available&include=relations&limit=1'),
  );

  expect(await ok(shop.guest.get(`/api/products/${mug.slug}?fields=current_price,available`))).toEqual({
    id: mug.id,
    current_price: 700,
    available: 3,
  });
  expect(data).toEqual([
    {
      id: mug.id,
      name: 'Blue mug',
      available: 3,
      relations_next_cursor: null,
      relations: [expect.objectContaining({ type: 'related' })],
    },
  ]);
});

test('an empty list of them means all, and a name that is no field is refused', async () => {
  expect(await ok(shop.guest.get('/api/products?fields='))).toEqual(
    await ok(shop.guest.get('/api/products')),
  );
  for (const path of ['', `/${mug.id}`])
    await invalid(shop.guest.get(`/api/products${path}?fields=name,prise`), 'fields.1');
});
