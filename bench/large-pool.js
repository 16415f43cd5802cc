// A pool of 500 items with 100,000 claims ahead of it: how long a month's calendar and adding to a cart take,
// whether a long history slows them, and whether a huge booking holds up other requests. Run `npm run build` first.
import { setTimeout as sleep } from 'node:timers/promises';
import { medianMs } from './support/measure.js';
import { withServer } from './support/server.js';

const ITEMS = 500;
const CLAIMS = 100_000;
const day = (ahead) => new Date(Date.now() + ahead * 86_400_000).toISOString().slice(0, 10);

/** Back-to-back stays of 1 to 5 nights with gaps of 0 to 2, so about three quarters of the nights are taken. */
const BOOK = `
  INSERT INTO claims (product_id, via_id, quantity, busy, ends_at, status)
  SELECT id, $1, 1, tstzrange(ends - make_interval(days => nights), ends), ends, 'confirmed' FROM (
    SELECT id, nights, date_trunc('day', now(), 'UTC') + make_interval(days => $3 * (6 + sum(nights + gap)
      OVER (PARTITION BY id ORDER BY n) - CASE WHEN $3 < 0 THEN nights ELSE 0 END)::int + $4) AS ends
    FROM (SELECT related_id AS id, n, 1 + floor(random() * 5)::int AS nights, floor(random() * 3)::int AS gap
      FROM product_relations, generate_series(1, $2) n WHERE product_id = $1) AS stays) AS dated
  ORDER BY ends`;

await withServer({}, async ({ api, sql, url, token }) => {
  const pool = await api('POST', '/api/products', { name: 'Rooms', type: 'pool', price: 10000 });
  const items = [];
  for (let number = 1; number <= ITEMS; number++) {
    items.push(await api('POST', '/api/products', { name: `Room ${number}`, type: 'booking', stock: 1 }));
  }
  await api('POST', `/api/products/${pool.id}/relations`, {
    type: 'single',
    product_ids: items.map(({ id }) => id),
  });
  await sql('SELECT setseed(0.5)');
  const book = async (count, direction, offset = 0) => {
    await sql(BOOK, [pool.id, count / ITEMS, direction, offset]);
    await sql('VACUUM ANALYZE');
  };

  const calendar = (run) =>
    api('GET', `/api/products/${pool.id}/availability?from=${day(30 + run)}&until=${day(60 + run)}`);
  const addToCart = async (nights, run, carts) => {
    const line = { product_id: pool.id, from: day(30 + 5 * run), until: day(30 + 5 * run + nights) };
    carts.push(await api('POST', '/api/carts', { items: [line] }));
  };
  const timeAdding = async (nights, options) => {
    const carts = [];
    const ms = await medianMs((run) => addToCart(nights, run, carts), options);
    for (const { id } of carts) await api('DELETE', `/api/carts/${id}/items`);
    return ms;
  };
  const measure = async () => ({
    'calendar, ms': await medianMs(calendar),
    'add 2 nights, ms': await timeAdding(2),
  });

  const locksOverASecond = async () => {
    const metrics = await (
      await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } })
    ).text();
    const [all, brief] = [/hold_seconds_count (\d+)/, /hold_seconds_bucket\{le="1"\} (\d+)/].map(
      (line) => line.exec(metrics)[1],
    );
    return all - brief;
  };
  const group = (quantity, nights, first = 30) => ({
    product_id: pool.id,
    quantity,
    from: day(first),
    until: day(first + nights),
  });
  const timeCart = async (...items) => {
    const locksBefore = await locksOverASecond();
    const began = performance.now();
    let [ms, longestWait, longestBooking] = [undefined, 0, 0];
    const adding = api('POST', '/api/carts', { items }).finally(() => (ms = performance.now() - began));
    const booking = (async () => {
      const carts = [];
      for (await sleep(50); ms === undefined; await sleep(200)) {
        const asked = performance.now();
        await addToCart(2, carts.length % 70, carts);
        longestBooking = Math.max(longestBooking, performance.now() - asked);
      }
      return carts;
    })();
    while (ms === undefined) {
      const asked = performance.now();
      await api('GET', '/health/ready');
      longestWait = Math.max(longestWait, performance.now() - asked);
      await sleep(5);
    }
    for (const { id } of [await adding, ...(await booking)]) await api('DELETE', `/api/carts/${id}/items`);
    return {
      'add, ms': Math.round(ms),
      "a health check's longest wait, ms": Math.round(longestWait),
      "another guest's longest wait, ms": Math.round(longestBooking),
      'locks held over a second': (await locksOverASecond()) - locksBefore,
    };
  };

  const results = {};
  await book(CLAIMS, 1);
  results['no past claims'] = await measure();
  await book(CLAIMS, -1);
  results['100,000 past claims'] = await measure();
  await book(9 * CLAIMS, -1, -1500);
  results['1,000,000 past claims'] = await measure();

  await api('PATCH', `/api/products/${pool.id}`, { reassign: true });
  results['the same, with reassign'] = {
    ...(await measure()),
    'add 14 nights by moving claims, ms': await timeAdding(14, { runs: 21, warmUp: 2 }),
  };
  const groups = {
    '200 stays of 2 nights': await timeCart(
      ...Array.from({ length: 200 }, (_, n) => group(1, 2, 30 + 3 * n)),
    ),
    '50 units for 60 nights': await timeCart(group(50, 60)),
    '80 units for a year': await timeCart(group(80, 365)),
  };

  await sql(
    `UPDATE claims SET pinned = true WHERE id = (
       SELECT id FROM claims WHERE status = 'confirmed' AND lower(busy) > now() + '500 days' ORDER BY seq LIMIT 1)`,
  );
  results['the same, with a pin ahead'] = await measure();
  groups['80 units for a year, with a pin ahead'] = await timeCart(group(80, 365, 400));
  console.table(results);
  console.table(groups);
});
