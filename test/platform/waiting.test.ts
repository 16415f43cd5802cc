import { addItem, createCart, item, requestCart } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { proxiedInstance } from '../support/database-proxy.js';
import { holdLock, holdProduct, lockWaiters } from '../support/locks.js';
import { useShop } from '../support/shop.js';
import { createBundle, createGoods, createPool, days, expectCleanAudit } from '../support/stock.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const CROWD = 30;

// So long that no request of a crowd gives up, however slow the machine.
const shop = useShop({ DATABASE_WAIT_SECONDS: '600', DATABASE_STATEMENT_SECONDS: '600' });

describe('while a crowd waits for one product', () => {
  /** Holds the product until an unrelated shopper has been served, and gives the statuses that the crowd then gets. */
  async function crowdAt(product, waitersInDatabase, request) {
    const mug = await createGoods(shop);
    const blocker = await holdProduct(shop, product);
    const crowd = atOnce(CROWD, request);
    try {
      await lockWaiters(shop, waitersInDatabase);
      await ok(shop.guest.get('/health/ready'));
      const cart = await createCart(shop.guest, item(mug));
      await ok(shop.guest.post(`/api/carts/${cart.id}/checkout`, { email: 'guest@example.com' }));
    } finally {
      await blocker.end();
    }
    return statusCounts(await crowd);
  }

  test('two of it wait in the database, others are served, and each then gets its turn', async () => {
    const pool = await createPool(shop, { price: 9000 }, [{}, {}, {}]);

    const statuses = await crowdAt(pool.items[0], 2, () => requestCart(shop.guest, item(pool, days(1, 3))));

    expect(statuses).toEqual({ 201: 3, 409: CROWD - 3 });
    await expectCleanAudit(shop);
  });

  test('also if all of it changes one cart, or repeats one key', async () => {
    const cap = await createGoods(shop, { stock: 100 });
    const cart = await createCart(shop.guest);
    const restock = () =>
      shop.admin.post(
        `/api/products/${cap.id}/stock`,
        { type: 'increase', quantity: 1 },
        { 'idempotency-key': 'crowd' },
      );

    expect(await crowdAt(cap, 2, () => addItem(shop.guest, cart, item(cap)))).toEqual({ 201: CROWD });
    expect(await crowdAt(cap, 2, restock)).toEqual({ 201: CROWD });

    expect(await ok(shop.admin.get(`/api/products/${cap.id}`))).toMatchObject({
      stock: 101,
      available: 101 - CROWD,
    });
  });

  test('through as many different bundles, it gets half of the connections', async () => {
    const cap = await createGoods(shop, { stock: 20 });
    const bundles = await atOnce(CROWD, () => createBundle(shop, {}, [[cap, 1]]));

    expect(await crowdAt(cap, 5, (n) => requestCart(shop.guest, item(bundles[n])))).toEqual({
      201: 20,
      409: CROWD - 20,
    });
  });
});

describe('past its limit', () => {
  let instance;
  let proxy;

  beforeAll(async () => {
    ({ instance, proxy } = await proxiedInstance(shop, {
      DATABASE_WAIT_SECONDS: '1',
      DATABASE_STATEMENT_SECONDS: '2',
    }));
  });

  async function expectToBeToldToRetry(request, code = 'database_busy') {
    await refused(request, 503, code);
    expect((await request).headers['retry-after']).toBe('5');
  }

  test('a wait for a lock or for a turn ends in a 503, with nothing done', async () => {
    const cap = await createGoods(shop);
    const blocker = await holdProduct(shop, cap);

    await atOnce(6, () => expectToBeToldToRetry(requestCart(instance.guest, item(cap)))).finally(() =>
      blocker.end(),
    );

    expect((await createCart(instance.guest, item(cap, { quantity: 10 }))).total_items).toBe(10);
  });

  test('so does a read that waits, but a command waits on', async () => {
    const blocker = await holdLock(shop, 'LOCK stock_entries, categories');
    const audit = shop.cli(['stock:audit'], {
      env: { DATABASE_WAIT_SECONDS: '1', DATABASE_STATEMENT_SECONDS: '1' },
    });
    await lockWaiters(shop, 1);

    const read = () => expectToBeToldToRetry(instance.guest.get('/api/categories'));
    await read().then(read);

    await blocker.end();
    expect((await audit).code).toBe(0);
  });

  test('so does a statement that runs on', async () => {
    await shop.sql(`
      CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(3600); END';
      CREATE TRIGGER dawdle BEFORE INSERT ON properties EXECUTE FUNCTION dawdle()`);

    await expectToBeToldToRetry(instance.admin.post('/api/properties', { name: 'Size' }));
  });

  test('so does a database that has gone silent', async () => {
    proxy.isSilent = true;
    await expectToBeToldToRetry(instance.guest.get('/health/ready'), 'database_unavailable');
  });
});
