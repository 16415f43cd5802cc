import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { counts, csv, fault, importsOf } from '../support/import.js';
import { holdProduct, lockWaiters } from '../support/locks.js';
import { useShop } from '../support/shop.js';
import { expectCleanAudit } from '../support/stock.js';

const shop = useShop();
const { imported, faultsOf, read, find, ledgerOf } = importsOf(shop);
const catalog = catalogOf(shop);

/** Runs `work` while a product is locked. Requests that wait for it go on in the order of their coming. */
async function whileLocked(product, work) {
  const blocker = await holdProduct(shop, product);
  try {
    return await work();
  } finally {
    await blocker.end();
  }
}

const waiting = (count) => lockWaiters(shop, count);
const adjust = ({ id }, type, quantity) =>
  ok(shop.admin.post(`/api/products/${id}/stock`, { type, quantity }));

test('a faulty file, an unchanged one and a dry run wait for no lock', async () => {
  await whileLocked(await catalog.product({ sku: 'W', stock: 1 }), async () => {
    expect(await faultsOf(csv('sku,stock', 'W,2', 'W,3'))).toHaveLength(1);
    expect(await imported(csv('sku,stock', 'W,1'))).toEqual(counts(0, 0, 1));
    expect(await imported(csv('sku,stock', 'W,2'), { dry_run: true })).toEqual(counts(0, 1, 0));
  });
  expect((await read('W')).stock).toBe(1);
});

test('what changes while the import waits is counted in, and not overwritten', async () => {
  const [first, second] = [
    await catalog.product({ sku: 'G-1', stock: 10 }),
    await catalog.product({ sku: 'G-2', stock: 5 }),
  ];
  const requests = await whileLocked(first, async () => {
    const earlier = [adjust(first, 'decrease', 3), catalog.change(first, { excerpt: 'Kept' })];
    await waiting(2);
    const importing = imported(csv('sku,name,stock', 'G-1,New,20', 'G-2,Thing,5', 'G-3,Third,1'));
    await waiting(3);
    await adjust(second, 'increase', 1);
    await catalog.product({ sku: 'G-3' });
    return [importing, earlier];
  });
  await Promise.all(requests[1]);
  expect(await requests[0]).toEqual(counts(0, 3, 0));
  const product = await read('G-1');
  expect(product).toMatchObject({ name: 'New', excerpt: 'Kept' });
  // Once the first waiter has changed the row, PostgreSQL lets the others go in any order.
  expect([
    [13, -3, 10],
    [-3, 10, 10],
  ]).toContainEqual(await ledgerOf(product));
  expect(await ledgerOf(second)).toEqual([-1, 1, 5]);
});

test('a claim made while the import waits is not left uncovered', async () => {
  const product = await catalog.product({ sku: 'H', stock: 5 });
  const [claiming, importing] = await whileLocked(product, async () => {
    const claiming = catalog.claim(product, { quantity: 4 });
    await waiting(1);
    const importing = faultsOf(csv('sku,stock', 'H,1'));
    await waiting(2);
    return [claiming, importing];
  });
  await claiming;
  expect(await importing).toEqual([fault(2, 'stock', 'live claims on 4')]);
});

test('the same file sent three times at once goes in once', async () => {
  const file = csv('sku,name,stock,category', ...Array.from({ length: 50 }, (_, n) => `T-${n},Twin,7,Twins`));
  const results = await Promise.all([imported(file), imported(file), imported(file)]);
  expect(results.map(({ created }) => created).sort()).toEqual([0, 0, 50]);
  expect(await ledgerOf(await find('T-9'))).toEqual([7]);
  expect(await shop.sql(`SELECT FROM categories WHERE name = 'Twins'`)).toHaveLength(1);
  await expectCleanAudit(shop);
});
