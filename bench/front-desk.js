// Times the front desk's requests in a shop with 100,000 past orders, and in one with 1,000,000. Both have the same
// last month and the same future, and differ only in how far their past goes back.
import { median, medianMs } from './support/measure.js';
import { withServer } from './support/server.js';

const SIZES = [100_000, 1_000_000];
const ROOMS = 200;
const ROUNDS = 5;
const DAY = 86_400_000;

const day = (days) => new Date(Date.now() + days * DAY).toISOString().slice(0, 10);
const month = `from=${day(-30)}&until=${day(0)}`;

const REQUESTS = {
  "Today's arrivals": `/api/bookings?arriving=${day(0)}&limit=100`,
  'Search, one guest by name': '/api/orders?q=zoe+vasquez-sample',
  "Search, that guest's bookings": '/api/bookings?q=zoe+vasquez-sample',
  'Search, a common surname': '/api/orders?q=sample',
  'Search, a rare surname': '/api/orders?q=kabelomi',
  'Search, a name that nobody has': '/api/orders?q=quixote',
  "A month's sales, by day": `/api/reports/sales?${month}`,
  "A month's sales, by product": `/api/reports/sales?${month}&by=product`,
  "A month's taxes": `/api/reports/taxes?${month}`,
  "A month's occupancy": `/api/reports/occupancy?${month}`,
};

const SYLLABLES = `'{ka,be,lo,mi,ra,sen,tor,vi,nu,ha,del,go,pi,wen,zu,fa,ber,lin,mo,sti}'::text[]`;
const word = (seed, length) =>
  Array.from(
    { length },
    (_, index) => `(${SYLLABLES})[1 + abs(hashint8(n * 16 + ${seed + index})::bigint) % 20]`,
  ).join(' || ');

/** Copies one real order: each room has a stay of two nights after another, back in time. Every tenth guest is a Sample. */
const FILL = `
  WITH stay AS MATERIALIZED (
    SELECT gen_random_uuid() AS order_id, gen_random_uuid() AS line_id, ($2::uuid[])[1 + n % ${ROOMS}] AS room,
      date_trunc('day', now(), 'UTC') + interval '15 hours' - (2 + n / ${ROOMS} * 2 + n % 2) * interval '24 hours' AS arrival,
      initcap(${word(0, 2)}) || ' ' || CASE n % 10 WHEN 0 THEN 'Sample' ELSE initcap(${word(2, 4)}) END AS guest
    FROM generate_series($3::bigint - 1, 0, -1) AS n),
  made AS (
    INSERT INTO orders (id, cart_id, access_token, status, payment_status, payment_method, email, name, currency, total, totals, created_at)
    SELECT order_id, order_id, md5(order_id::text), 'completed', 'paid', 'manual', replace(lower(guest), ' ', '.') || '@example.com', guest,
      currency, total, totals, arrival FROM stay, orders WHERE id = $1),
  lines AS (
    INSERT INTO order_items (id, order_id, position, product_id, kind, name, quantity, starts_at, ends_at, units, price, regular_price,
      parameters, components, properties, requires_shipping, totals)
    SELECT line_id, stay.order_id, 1, product_id, kind, name, 1, arrival, arrival + interval '44 hours', 2, price, price,
      parameters, components, properties, false, totals FROM stay, order_items i WHERE i.order_id = $1),
  claimed AS (
    INSERT INTO claims (product_id, via_id, quantity, busy, ends_at, status, reference_type, reference_id, line_id)
    SELECT room, $4, 1, tstzrange(arrival, arrival + interval '44 hours'), arrival + interval '44 hours', 'confirmed', 'order', order_id, line_id
    FROM stay),
  history AS (
    INSERT INTO order_history (order_id, event, status, payment_status, created_at) SELECT order_id, 'created', 'completed', 'paid', arrival FROM stay),
  paid AS (
    INSERT INTO payments (order_id, method, amount, currency) SELECT order_id, 'manual', total, currency FROM stay, orders WHERE id = $1),
  taxed AS (
    INSERT INTO tax_entries SELECT arrival, stay.order_id, currency, name, percent, base, tax FROM stay, tax_entries e WHERE e.order_id = $1)
  INSERT INTO sales_entries (at, order_id, currency, product_id, name, orders, net, tax)
  SELECT arrival, stay.order_id, currency, product_id, name, orders, net, tax FROM stay, sales_entries e WHERE e.order_id = $1`;

async function fill({ api, sql }, size) {
  await api('POST', '/api/tax-rates', { name: 'Tax', percent: 10 });
  const booking = { check_in: '15:00', check_out: '11:00' };
  const pool = await api('POST', '/api/products', { name: 'Room', type: 'pool', price: 10000, booking });
  const rooms = [];
  for (let number = 0; number < ROOMS; number++)
    rooms.push(
      (await api('POST', '/api/products', { name: `Room ${number}`, type: 'booking', stock: 1 })).id,
    );
  await api('POST', `/api/products/${pool.id}/relations`, { type: 'single', product_ids: rooms });
  const book = (name) =>
    api('POST', '/api/orders', { name, items: [{ product_id: pool.id, from: day(0), until: day(2) }] });

  const { id } = await book('First Guest');
  await sql(FILL, [id, rooms, size, pool.id]);
  await book('Zoë Vásquez-Sample');
  for (let arrival = 2; arrival < ROOMS / 2; arrival++) await book(`Guest ${arrival}`);
  await sql('VACUUM ANALYZE');
}

await withServer({}, (small) =>
  withServer({}, async (large) => {
    const shops = [small, large];
    for (const [index, shop] of shops.entries()) await fill(shop, SIZES[index]);
    const table = {};
    for (const [name, route] of Object.entries(REQUESTS)) {
      const [rounds, rows] = [[[], []], []];
      // The shops take turns, so that a change in the machine's speed falls on both.
      for (let round = 0; round < ROUNDS; round++)
        for (const [index, { api }] of shops.entries()) {
          rows[index] = (await api('GET', route)).data.length;
          rounds[index].push(await medianMs(() => api('GET', route), { runs: 21, warmUp: 5 }));
        }
      const times = rounds.map(median);
      const ratio = Math.round((100 * times[1]) / times[0]) / 100;
      table[name] = {
        rows: rows.join(', '),
        [`${SIZES[0]}, ms`]: times[0],
        [`${SIZES[1]}, ms`]: times[1],
        ratio,
      };
    }
    console.table(table);
  }),
);
