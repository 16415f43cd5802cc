// A crowd of large guest carts on one small pool, and what others wait meanwhile. Run `npm run build` first.
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from './support/measure.js';
import { withServer } from './support/server.js';

const [CARTS, LINES, ROOMS] = [30, 200, 3];

const day = (number) => new Date(Date.now() + (30 + number) * 86_400_000).toISOString().slice(0, 10);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A guest's request, and how long its answer took. */
async function timed(url, body) {
  const request = body && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const began = performance.now();
  const response = await fetch(url, request);
  return { status: response.status, body: await response.json(), ms: performance.now() - began };
}

function summary(answers) {
  const statuses = {};
  for (const { status } of answers) statuses[status] = (statuses[status] ?? 0) + 1;
  const all = answers.map(({ ms }) => Math.round(ms));
  return { statuses: JSON.stringify(statuses), 'median ms': median(all), 'longest ms': Math.max(...all) };
}

await withServer({}, async ({ url, api, cli }) => {
  const product = (fields) => api('POST', '/api/products', { name: 'Thing', ...fields });
  const cart = (items) => timed(`${url}/api/carts`, { items });
  const pool = await product({ type: 'pool', price: 9000, reassign: true });
  const rooms = await Promise.all(times(ROOMS, () => product({ type: 'booking', stock: 1 })));
  await api('POST', `/api/products/${pool.id}/relations`, {
    type: 'single',
    product_ids: rooms.map(({ id }) => id),
  });
  const mug = await product({ price: 1000, stock: 1_000_000 });
  await cart([{ product_id: mug.id }]);

  // No two lines want the same night, so each cart does all its work.
  const nights = (first) =>
    times(LINES, (line) => ({ product_id: pool.id, from: day(first + line), until: day(first + line + 1) }));
  const wishes = times(CARTS, (index) => nights(index * LINES));
  let isOver = false;
  const crowd = Promise.all(wishes.map(cart)).finally(() => (isOver = true));

  const others = { health: [], cart: [], checkout: [] };
  const meanwhile = async (visit) => {
    while (!isOver) await Promise.all([visit(), sleep(50)]);
  };
  await Promise.all([
    meanwhile(async () => others.health.push(await timed(`${url}/health/ready`))),
    meanwhile(async () => {
      const made = await cart([{ product_id: mug.id }]);
      others.cart.push(made);
      others.checkout.push(
        await timed(`${url}/api/carts/${made.body.id}/checkout`, { email: 'guest@example.com' }),
      );
    }),
  ]);

  // Each line has three years of its own, so nothing that is known of one helps with another.
  const bike = await product({
    type: 'booking',
    price: 400,
    stock: 1,
    booking: { unit: 'hour', time_zone: 'Europe/Vienna' },
  });
  await api('POST', `/api/products/${bike.id}/rates`, { weekdays: ['sat', 'sun'], unit_amount: 600 });
  const longLines = await cart(
    times(LINES, (line) => ({ product_id: bike.id, from: day(line * 1095), until: day((line + 1) * 1095) })),
  );

  console.table({
    [`${CARTS} carts of ${LINES} lines`]: summary(await crowd),
    'meanwhile /health/ready': summary(others.health),
    'meanwhile an unrelated cart': summary(others.cart),
    'meanwhile its checkout': summary(others.checkout),
    [`${LINES} hourly lines of 3 years`]: summary([longLines]),
  });
  console.log(await cli('stock:audit'));
});
