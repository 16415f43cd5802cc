import { item, requestCart } from '../support/carts.js';
import { catalogOf, ids } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const { product, master, variant, bundle, claim, change, read } = catalogOf(shop);
const remove = ({ id }) => shop.admin.delete(`/api/products/${id}`);
const stateOf = async ({ id }) => (await ok(shop.admin.get(`/api/products/${id}`))).state;

describe('deleting a component', () => {
  test('each of its bundles goes off sale, and stays as visible as it was', async () => {
    const [scarce, other] = [await product({ stock: 1 }), await product()];
    const kits = [await bundle([scarce], { price: 100 }), await bundle([other], { price: 100 })];
    for (const state of ['active', 'unlisted', 'draft']) {
      const kit = await bundle([scarce, other], { price: 100 });
      kits.push(await change(kit, { state }));
    }

    expect((await remove(scarce)).status).toBe(204);

    expect(await Promise.all(kits.map(stateOf))).toEqual([
      'unavailable',
      'active',
      'unavailable',
      'retired',
      'draft',
    ]);
    await refused(requestCart(shop.guest, item(kits[0])), 409, 'product_unavailable');
    await change(kits[2], { state: 'active' });
    expect((await requestCart(shop.guest, item(kits[2]))).status).toBe(201);
  });

  test("a master takes its variants' bundles off sale", async () => {
    const shoe = await master();
    const kit = await bundle([await variant(shoe, { stock: 1 })]);

    await ok(remove(shoe));

    expect(await stateOf(kit)).toBe('unavailable');
  });

  test('a deletion that a claim stops leaves the bundle on sale', async () => {
    const part = await product({ stock: 2 });
    const kit = await bundle([part], { price: 100 });
    await claim(kit);

    await refused(remove(part), 409, 'stock_claimed');

    expect(await stateOf(kit)).toBe('active');
  });
});

describe.each(['simple', 'booking'])('a %s bundle is out of stock', (type) => {
  const listed = async (inStock) =>
    ids((await ok(shop.guest.get(`/api/products?limit=100&in_stock=${inStock}`))).data);

  test.each([
    ['a hidden component', (_, size) => change(size, { state: 'inactive' })],
    ['a component whose master is hidden', (shoe) => change(shoe, { state: 'draft' })],
    [
      'a component that has no master',
      ({ id }) => ok(shop.admin.delete(`/api/products/${id}/relations/variation`)),
    ],
  ])('with %s', async (_, spoil) => {
    const shoe = await master();
    const size = await variant(shoe, { stock: 3 });
    const kit = await bundle([size], { type, price: 100 });
    expect(await listed(1)).toContain(kit.id);

    await spoil(shoe, size);

    expect(await listed(1)).not.toContain(kit.id);
    expect(await listed(0)).toContain(kit.id);
    expect(await read(kit)).toMatchObject({ available: 0 });
  });
});
