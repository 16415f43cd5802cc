// Replays one simulated season against pools with reassignment off and on, and counts the nights sold.
// Run `npm run build` first.
import { seededRandom } from './support/measure.js';
import { withServer } from './support/server.js';

const NIGHTS = 120;
/** Nights asked for, as a share of the nights that the pool has. */
const DEMAND = 1.1;
const STAYS = [1, 1, 2, 2, 2, 3, 3, 4, 5, 7, 7, 14];

const day = (night) => new Date(Date.now() + (30 + night) * 86_400_000).toISOString().slice(0, 10);

/** Guests ask in no order of arrival, and one who is turned away doesn't try other dates. */
function requestsFor(rooms) {
  const random = seededRandom(rooms);
  const requests = [];
  for (let asked = 0; asked < DEMAND * rooms * NIGHTS; asked += requests.at(-1).nights) {
    const nights = STAYS[Math.floor(random() * STAYS.length)];
    requests.push({ first: Math.floor(random() * (NIGHTS - nights + 1)), nights });
  }
  return requests;
}

async function replay(api, rooms, reassign) {
  const pool = await api('POST', '/api/products', { name: 'Rooms', type: 'pool', price: 10000, reassign });
  for (let number = 1; number <= rooms; number++) {
    const { id } = await api('POST', '/api/products', { name: `Room ${number}`, type: 'booking', stock: 1 });
    await api('POST', `/api/products/${pool.id}/relations`, { type: 'single', product_ids: [id] });
  }
  const taken = Array(NIGHTS).fill(0);
  const tally = { sold: 0, refused: 0, needlessly: 0 };
  for (const { first, nights } of requestsFor(rooms)) {
    try {
      await api('POST', `/api/products/${pool.id}/claims`, {
        quantity: 1,
        from: day(first),
        until: day(first + nights),
      });
      for (let night = first; night < first + nights; night++) taken[night]++;
      tally.sold += nights;
    } catch (error) {
      if (error.cause?.code !== 'not_enough_stock') throw error;
      tally.refused++;
      if (taken.slice(first, first + nights).every((count) => count < rooms)) tally.needlessly++;
    }
  }
  return tally;
}

await withServer({}, async ({ api, cli }) => {
  const results = {};
  for (const rooms of [10, 25, 50]) {
    const [off, on] = [await replay(api, rooms, false), await replay(api, rooms, true)];
    results[`${rooms} rooms`] = {
      'nights, off': off.sold,
      'nights, on': on.sold,
      gained: `${on.sold - off.sold} (${(100 * (on.sold / off.sold - 1)).toFixed(1)}%)`,
      'refused with a room free every night, off': `${off.needlessly} of ${off.refused}`,
      on: `${on.needlessly} of ${on.refused}`,
    };
  }
  console.table(results);
  console.log(await cli('stock:audit'));
});
