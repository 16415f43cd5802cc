import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { Temporal } from 'temporal-polyfill';
import { ok } from '../support/client.js';
import { useMailServer } from '../support/mail.js';
import { Shop, useShop } from '../support/shop.js';

const dayIn = (zone, days = 0) => Temporal.Now.plainDateISO(zone).add({ days }).toString();
const listOf = async (client, route) => (await ok(client.get(`/api${route}`))).data;

/** A zone in which the clocks now show this hour. */
function zoneAt(hour) {
  const ahead = ((hour - new Date().getUTCHours() + 36) % 24) - 12;
  return `Etc/GMT${ahead > 0 ? '-' : '+'}${Math.abs(ahead)}`;
}

function loadDemo(shop) {
  shop.args = ['--demo'];
  return shop.restart();
}

describe.each([
  ['just after midnight, in yen', zoneAt(0), 'JPY', 12000],
  ['in the evening, in dinars', zoneAt(21), 'KWD', 120000],
])('%s', (_, zone, currency, price) => {
  const shop = new Shop({ SHOP_TIME_ZONE: zone, SHOP_CURRENCY: currency }, ['--demo']);
  beforeAll(async () => void (await shop.open()));
  afterAll(() => shop.close());
  const list = (route) => listOf(shop.admin, route);
  const day = (days) => dayIn(zone, days);

  test('the front desk has something of every kind to do today', async () => {
    const arrivals = (await list(`/bookings?arriving=${day(0)}`)).filter((row) => row.single_item);
    const departures = await list(`/bookings?departing=${day(0)}&status=checked_in,overdue`);

    expect(arrivals.map(({ status }) => status).sort()).toEqual([
      'checked_in',
      'expected',
      'expected',
      'expected',
    ]);
    expect(departures.find((row) => row.single_item?.name === 'Room 101').order.balance).toBeGreaterThan(0);
    expect((await list('/bookings?status=overdue')).map(({ product }) => product.name)).toContain(
      'Rental bike',
    );
    expect(await list('/orders?status=on_hold')).toHaveLength(1);
    expect(await list('/calendar-conflicts')).toMatchObject([{ product_name: 'Room 204' }]);
  });

  test('the inn is about three quarters full, and a guest can still book either kind of room', async () => {
    const nights = await list(`/reports/occupancy?from=${day(-21)}&until=${day(28)}&by=day`);
    const sum = (column) => nights.reduce((total, night) => total + night[column], 0);
    const free = await listOf(shop.guest, `/products?type=pool&sort=name&from=${day(1)}&until=${day(4)}`);

    expect(sum('sold') / sum('available')).toBeGreaterThan(0.65);
    expect(sum('sold') / sum('available')).toBeLessThan(0.76);
    expect(free).toMatchObject([{ name: 'Double room', price }, { name: 'Lake suite' }]);
  });

  test('its stock adds up', async () => {
    expect((await shop.cli(['stock:audit', '--json'])).json).toMatchObject({ ok: true, findings: [] });
  });
});

describe('in a shop that has mail and a webhook', () => {
  const mail = useMailServer();
  const shop = useShop(() => ({ ...mail.env(), OUTBOUND_ALLOW_HOSTS: '127.0.0.1' }));
  beforeAll(async () => {
    const events = ['order.created', 'stock.changed', 'file.created', 'calendar.conflict'];
    await ok(shop.admin.post('/api/webhooks', { url: `${shop.url}/nowhere`, events }));
    await loadDemo(shop);
  });
  const list = (route) => listOf(shop.admin, route);
  const products = () => listOf(shop.guest, '/products?sort=name');

  test('nobody is told of it, and no sample guest is due a reminder', async () => {
    const unreminded = `SELECT 1 FROM order_items i WHERE starts_at > now()
      AND NOT EXISTS (SELECT FROM reminders WHERE order_id = i.order_id AND arrives_at = starts_at)`;

    expect(await shop.sql('SELECT id FROM emails UNION ALL SELECT id FROM webhook_deliveries')).toEqual([]);
    expect(await shop.sql(unreminded)).toEqual([]);
  });

  test('it has orders in every status, all from guests at example.com', async () => {
    const column = async (sql) =>
      (await shop.sql(`SELECT DISTINCT ${sql} AS it FROM orders ORDER BY 1`)).map(({ it }) => it);

    expect(await column('status')).toEqual([
      'cancelled',
      'completed',
      'confirmed',
      'failed',
      'on_hold',
      'pending',
    ]);
    expect(await column('payment_status')).toEqual(
      expect.arrayContaining(['unpaid', 'partly_paid', 'paid', 'refunded']),
    );
    expect(await column("split_part(email, '@', 2)")).toEqual(['example.com']);
  });

  test('its past happened in the past, and the clock is right again', async () => {
    const { history, items } = (await list('/orders?status=completed')).find((it) => it.items[0].until);
    const times = history.map((step) => step.created_at);
    const sales = await list(`/reports/sales?from=${dayIn('UTC', -21)}&until=${dayIn('UTC')}&by=day`);

    expect(times).toEqual([...times].sort());
    expect(times.at(-1).slice(0, 10)).toBe(items[0].until.slice(0, 10));
    expect(sales).toHaveLength(21);
    expect(await shop.sql("SELECT 1 FROM pg_proc WHERE proname IN ('now', 'clock_timestamp')")).toHaveLength(
      2,
    );
  });

  test('the timeline has a blackout, a pinned booking, a claim by hand, a channel and a no-show', async () => {
    const rows = [];
    for (const { id } of await list('/products?type=pool'))
      rows.push(
        ...(await list(`/products/${id}/timeline?from=${dayIn('UTC', -7)}&until=${dayIn('UTC', 14)}`)),
      );
    const bookings = rows.flatMap((row) => row.bookings);

    expect(rows).toHaveLength(12);
    expect(rows.flatMap((row) => row.blackouts)).toMatchObject([{ note: 'Repainting and new curtains' }]);
    expect(bookings.filter((it) => it.pinned && it.order && it.status === 'expected')).toHaveLength(2);
    expect(new Set(bookings.map(({ source }) => source))).toEqual(new Set(['order', 'manual', 'calendar']));
    expect(bookings.map(({ status }) => status)).toEqual(expect.arrayContaining(['checked_out', 'no_show']));
  });

  test('staff can settle the order on hold, the pending one and the conflict, with no provider', async () => {
    const [[held], [pending]] = [await list('/orders?status=on_hold'), await list('/orders?status=pending')];
    const [conflict] = await list('/calendar-conflicts');
    const stays = await list(`/bookings?product_id=${conflict.product_id}&arriving=${dayIn('UTC', 11)}`);
    const room = (await list('/products?limit=100')).find(({ sku }) => sku === 'DEMO-203');

    expect((await ok(shop.admin.post(`/api/orders/${held.id}/confirm`, {}))).status).toBe('confirmed');
    expect((await ok(shop.admin.post(`/api/orders/${held.id}/refunds`, {}))).status).toBe('succeeded');
    expect((await ok(shop.admin.post(`/api/orders/${pending.id}/cancel`, {}))).status).toBe('cancelled');
    await ok(shop.admin.patch(`/api/claims/${stays[0].id}`, { product_id: room.id }));
    expect(await ok(shop.admin.post(`/api/calendars/${conflict.calendar_id}/sync`))).toMatchObject({
      conflicts: 0,
      error: null,
    });
  });

  test('the commands that it prints, pasted as they are, end in a confirmed order', async () => {
    const script = shop.log
      .split('\n')
      .filter((line) => line.includes('curl '))
      .join('\n');

    const { stdout } = await promisify(execFile)('sh', ['-c', script], { env: { PATH: process.env.PATH } });

    const [availability, order] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(availability.available).toBe(true);
    expect(order).toMatchObject({ status: 'confirmed', items: [{ name: 'Double room', units: 2 }] });
  });

  test('the code that it prints takes a tenth off', async () => {
    const [, code] = /The code (\w+)/.exec(shop.log);
    const honey = (await products()).find(({ sku }) => sku === 'DEMO-HONEY');
    const cart = await ok(shop.guest.post('/api/carts', { items: [{ product_id: honey.id }] }));

    expect((await ok(shop.guest.post(`/api/carts/${cart.id}/discounts`, { code }))).discount_total).toBe(120);
  });

  test('it has rooms, bikes, shoes in sizes and a bundle, with pictures', async () => {
    const all = await products();

    expect(all.map(({ name, images }) => [name, images.length])).toEqual([
      ['Double room', 3],
      ['Lake suite', 3],
      ['Meadow honey', 1],
      ['Rental bike', 1],
      ['Steel bottle', 1],
      ['Trail shoes', 1],
      ['Walking kit for two', 1],
      ['Walking map', 1],
    ]);
    expect([all[5].variants.length, all[6].is_bundle]).toEqual([5, true]);
    const { bytes } = await shop.guest.get(`${all[0].images[0].url}?size=300x200`);
    expect(await sharp(bytes).metadata()).toMatchObject({ format: 'webp', width: 300, height: 200 });
  });

  test('it has an address and links', async () => {
    const [, , , bike, bottle] = await products();

    expect(await list(`/models/product/${bike.id}/address-assignments`)).toMatchObject([
      { role: 'pickup', address: { city: 'Hallstatt' } },
    ]);
    expect(await listOf(shop.guest, `/models/product/${bottle.id}/links/goes-well-with`)).toHaveLength(2);
  });

  test('a second start adds nothing, and prints the commands again', async () => {
    await shop.restart();

    expect(await products()).toHaveLength(8);
    expect(await shop.sql('SELECT 1 FROM files')).toHaveLength(12);
    expect(shop.log).toContain('/checkout');
  });
});

describe('in a database that has something in its way', () => {
  const shop = useShop();

  test('it says why it failed, and leaves nothing behind', async () => {
    await ok(
      shop.guest.post('/api/account/register', {
        email: 'anna.sample@example.com',
        password: 'not the demo',
      }),
    );

    await expect(loadDemo(shop)).rejects.toThrow(
      'The demo was not loaded. anna.sample@example.com already has',
    );

    const rows = 'SELECT id FROM products UNION ALL SELECT id FROM tax_rates UNION ALL SELECT id FROM files';
    const stored = readdirSync(shop.dataDir, { recursive: true, withFileTypes: true });
    expect(await shop.sql(rows)).toEqual([]);
    expect(stored.filter((it) => it.isFile() && it.parentPath.includes(`${path.sep}files`))).toEqual([]);
  });
});
