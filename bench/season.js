// Replays seasons against pools, and counts the nights sold and the guests turned away. Run `npm run build` first.
//   node bench/season.js                  seeded seasons
//   node bench/season.js stays.csv 58     your own, on so many rooms. Its columns: booked, arrival, nights, cancelled
import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { seededRandom } from './support/measure.js';
import { withServer } from './support/server.js';

const NIGHTS = 120;
/** Nights asked for, as a share of the nights that the pool has. */
const DEMAND = 1.1;
const STAYS = [1, 1, 2, 2, 2, 3, 3, 4, 5, 7, 7, 14];
/** A resort's: whole weeks, for which pins leave the least room. */
const HOLIDAYS = [1, 2, 3, 4, 5, 7, 7, 7, 7, 10, 10, 14, 14];
const PINNED = 0.1;
const DAY = 86_400_000;

const day = (night) => new Date(Date.now() + (30 + night) * DAY).toISOString().slice(0, 10);

/** Guests ask in no order of arrival, and one who is turned away doesn't try other dates. */
function seededSeason(rooms, lengths) {
  const random = seededRandom(rooms);
  const stays = [];
  for (let asked = 0; asked < DEMAND * rooms * NIGHTS; asked += stays.at(-1).nights) {
    const nights = lengths[Math.floor(random() * lengths.length)];
    stays.push({ booked: stays.length, first: Math.floor(random() * (NIGHTS - nights + 1)), nights });
  }
  return stays;
}

function seasonIn(file) {
  const rows = parse(readFileSync(file), { columns: true, bom: true });
  const start = Math.min(...rows.map(({ arrival }) => Date.parse(arrival)));
  const nightOf = (date) => (Date.parse(date) - start) / DAY;
  return rows.map(({ booked, arrival, nights, cancelled }) => ({
    booked: nightOf(booked),
    first: nightOf(arrival),
    nights: Number(nights),
    cancelled: cancelled ? nightOf(cancelled) : undefined,
  }));
}

/** A day's bookings come before its cancellations. */
function eventsOf(stays) {
  const cancelled = stays.filter(({ cancelled }) => cancelled !== undefined);
  return [
    ...stays.map((stay) => ({ stay, at: stay.booked })),
    ...cancelled.map((stay) => ({ stay, at: Math.max(stay.booked, stay.cancelled), isCancelled: true })),
  ].sort((a, b) => a.at - b.at);
}

/** With `pinSeed`, a tenth of the bookings are pinned to the room that they are given. */
async function replay(api, stays, rooms, { reassign = true, pinSeed } = {}) {
  const pool = await api('POST', '/api/products', { name: 'Rooms', type: 'pool', price: 10000, reassign });
  await api('POST', `/api/products/${pool.id}/items`, {
    names: Array.from({ length: rooms }, (_, n) => `Room ${n + 1}`),
  });
  const random = seededRandom(pinSeed);
  const pinned = new Set(stays.filter(() => pinSeed && random() < PINNED));
  const [claims, taken, times] = [new Map(), [], []];
  const nightsOf = ({ first, nights }) => Array.from({ length: nights }, (_, night) => first + night);
  const count = (stay, guests) =>
    nightsOf(stay).forEach((night) => (taken[night] = (taken[night] ?? 0) + guests));
  const tally = { refused: 0, needlessly: 0 };

  async function book(stay) {
    const period = { from: day(stay.first), until: day(stay.first + stay.nights) };
    const began = performance.now();
    try {
      claims.set(
        stay,
        (await api('POST', `/api/products/${pool.id}/claims`, { quantity: 1, ...period })).data[0],
      );
    } catch (error) {
      if (error.cause?.code !== 'not_enough_stock') throw error;
      tally.refused++;
      if (nightsOf(stay).every((night) => (taken[night] ?? 0) < rooms)) tally.needlessly++;
    }
    times.push(performance.now() - began);
    if (!claims.has(stay)) return;
    count(stay, 1);
    if (pinned.has(stay)) await api('PATCH', `/api/claims/${claims.get(stay).id}`, { pinned: true });
  }

  for (const { stay, isCancelled } of eventsOf(stays)) {
    if (!isCancelled) await book(stay);
    else if (claims.has(stay)) {
      await api('DELETE', `/api/claims/${claims.get(stay).id}`);
      count(stay, -1);
    }
  }
  const ms = (share) => Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1]);
  return {
    'nights sold': taken.reduce((sum, guests) => sum + guests, 0),
    'refused with a room free every night': `${tally.needlessly} of ${tally.refused}`,
    'median, ms': ms(0.5),
    '99%, ms': ms(0.99),
    'longest, ms': ms(1),
  };
}

await withServer({}, async ({ api, cli }) => {
  const [file, ownRooms] = process.argv.slice(2);
  const results = {};
  for (const rooms of file ? [] : [10, 25, 50]) {
    const stays = seededSeason(rooms, STAYS);
    results[`${rooms} rooms, reassign off`] = await replay(api, stays, rooms, { reassign: false });
    results[`${rooms} rooms`] = await replay(api, stays, rooms);
  }
  const rooms = Number(ownRooms ?? 58);
  const stays = file ? seasonIn(file) : seededSeason(rooms, HOLIDAYS);
  results[`${rooms} rooms, no pins`] = await replay(api, stays, rooms);
  for (const pinSeed of [1, 2, 3]) {
    results[`${rooms} rooms, pins of seed ${pinSeed}`] = await replay(api, stays, rooms, { pinSeed });
  }
  console.table(results);
  console.log(await cli('stock:audit'));
});
