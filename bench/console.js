// Measures in Chromium how much script the first screens load, and how a timeline of 500 rooms and 4,000 bookings
// draws and scrolls.
import assert from 'node:assert/strict';
import { launchChromium, loggedIn } from '../test/support/chromium.js';
import { median } from './support/measure.js';
import { withServer } from './support/server.js';

const [ROOMS, STAYS_EACH, RUNS] = [500, 8, 7];
const DAY = 86_400_000;
const day = (days) => new Date(Date.now() + days * DAY).toISOString().slice(0, 10);

/** Five pools, and for each room eight stays of three nights within the month, each with an order of its own. */
async function fill({ api, sql }) {
  const booking = { check_in: '15:00', check_out: '11:00' };
  for (let floor = 1; floor <= ROOMS / 100; floor++) {
    const pool = await api('POST', '/api/products', {
      name: `Floor ${floor}`,
      type: 'pool',
      price: 10000,
      booking,
    });
    const ids = [];
    for (let room = 0; room < 100; room++)
      ids.push(
        (
          await api('POST', '/api/products', {
            name: `Room ${floor * 100 + room}`,
            type: 'booking',
            stock: 1,
          })
        ).id,
      );
    await api('POST', `/api/products/${pool.id}/relations`, { type: 'single', product_ids: ids });
    for (let stay = 0; stay < STAYS_EACH; stay++)
      for (const [room, id] of ids.entries()) {
        const arrival = 1 + (room % 6) + stay * 3;
        const item = { product_id: pool.id, single_item_id: id, from: day(arrival), until: day(arrival + 3) };
        await api('POST', '/api/orders', { name: `Sample Guest ${room}-${stay}`, items: [item] });
      }
  }
  await sql('VACUUM ANALYZE');
}

/** The scripts' bytes as they were sent, to a browser that has cached nothing. */
async function scriptKb(page, path, heading) {
  await page.goto(path);
  await page.getByRole('heading', { name: heading }).first().waitFor();
  await page.waitForLoadState('networkidle');
  const sizes = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name, encodedBodySize }) => (name.endsWith('.js') ? encodedBodySize : [])),
  );
  return Math.round(sizes.reduce((sum, size) => sum + size) / 1000);
}

/** In the page: when the frame with the first bars has been drawn, and when their request began and ended. */
const FIRST_BARS = `new Promise((resolve) => {
  const report = () => {
    const { startTime, responseEnd } = performance.getEntriesByType('resource').findLast(({ name }) => name.includes('/api/timeline'));
    resolve({ drawn: performance.now(), asked: startTime, answered: responseEnd });
  };
  const look = () => (document.querySelector('[data-bar]') ? setTimeout(report) : requestAnimationFrame(look));
  look();
})`;

/** In the page: scrolls from top to bottom, a row to a frame, and gives each frame's length. */
const SCROLL = `(async () => {
  const [grid, frames] = [document.querySelector('[aria-label=Timeline]'), []];
  for (let last = await new Promise(requestAnimationFrame); grid.scrollTop + grid.clientHeight < grid.scrollHeight - 1; ) {
    grid.scrollTop += 44;
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
})()`;

await withServer({}, async (shop) => {
  await fill(shop);
  const { data } = await shop.api('GET', `/api/timeline?from=${day(1)}&until=${day(31)}`);
  assert.equal(
    data.flatMap(({ rows }) => rows.flatMap(({ bookings }) => bookings)).length,
    ROOMS * STAYS_EACH,
  );

  const browser = await launchChromium();
  const newPage = () =>
    browser.newPage({ ...loggedIn(shop.url, shop.token), viewport: { width: 1920, height: 1080 } });
  try {
    const figures = {
      'Script of Today, KB': await scriptKb(await newPage(), '/admin', 'Arrivals'),
      'Script of the guest pages, KB': await scriptKb(await newPage(), '/book', 'Floor 1'),
    };
    await Promise.all(browser.contexts().map((context) => context.close()));

    const [page, times] = [await newPage(), []];
    for (let run = 0; run < RUNS; run++) {
      await page.goto(`/admin/timeline?from=${day(1)}&days=31`, { waitUntil: 'commit' });
      times.push(await page.evaluate(FIRST_BARS));
    }
    const frames = (await page.evaluate(SCROLL)).sort((a, b) => a - b);
    const ms = (read) => Math.round(median(times.slice(1).map(read)));
    console.table({
      ...figures,
      'Timeline, from its request to its bars, ms': ms(({ drawn, asked }) => drawn - asked),
      'Of that, drawing, ms': ms(({ drawn, answered }) => drawn - answered),
      'Timeline, from a reload to its bars, ms': ms(({ drawn }) => drawn),
      'Frame while scrolling, median, ms': Math.round(median(frames)),
      'Frame while scrolling, 99th percentile, ms': Math.round(frames[Math.floor(frames.length * 0.99)]),
    });
  } finally {
    await browser.close();
  }
});
