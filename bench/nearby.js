// Does `nearby` slow down as addresses grow? Run `npm run build`, then `node bench/nearby.js`.
import { medianMs, seededRandom } from './support/measure.js';
import { withServer } from './support/server.js';

const SIZES = [100_000, 1_000_000];
const RESULTS = 20;
const MAX_RATIO = 2;
const SEARCHES = { 'nearest 20': '', 'nearest 20 within 500 km': '&radius=500' };

/** Half of the addresses are spread evenly over the globe, and half crowd into these cities. */
const CITIES = [
  [48.2, 16.4],
  [40.7, -74],
  [35.7, 139.7],
  [-33.9, 18.4],
  [-16.8, 179.5],
];

function randomPlace(random) {
  if (random() < 0.5) return [(Math.asin(2 * random() - 1) * 180) / Math.PI, 360 * random() - 180];
  return CITIES[Math.floor(random() * CITIES.length)].map((degrees) => degrees + random() - 0.5);
}

async function addAddresses({ sql }, count, random) {
  for (let added = 0; added < count; added += 50_000) {
    const places = Array.from({ length: 50_000 }, () => randomPlace(random));
    await sql(
      `INSERT INTO addresses (latitude, longitude, street, postal_code, city, country_code,
                              street_key, postal_code_key, city_key, floor_key, room_key, search_text)
       SELECT latitude, longitude, 'Gasse ' || n, '1010', 'Wien', 'AT',
              'gasse' || n, '1010', 'wien', '', '', 'gasse' || n || ' 1010 wien'
       FROM unnest($1::float8[], $2::float8[]) WITH ORDINALITY AS place (latitude, longitude, n)`,
      [places.map(([latitude]) => latitude), places.map(([, longitude]) => longitude)],
    );
  }
  await sql('VACUUM ANALYZE addresses');
  await sql('CHECKPOINT');
}

/** Every size is asked about the same places. */
function timeSearch({ api }, query) {
  const random = seededRandom(2);
  const search = async () => {
    const [latitude, longitude] = randomPlace(random);
    const { data } = await api(
      'GET',
      `/api/addresses/nearby?latitude=${latitude}&longitude=${longitude}&limit=${RESULTS}${query}`,
    );
    if (data.length !== RESULTS) throw new Error(`Expected ${RESULTS} addresses, but got ${data.length}.`);
  };
  return medianMs(search, { runs: 501, warmUp: 500 });
}

const times = await withServer({}, async (server) => {
  const random = seededRandom(1);
  const times = Object.fromEntries(Object.keys(SEARCHES).map((name) => [name, []]));
  for (const [step, size] of SIZES.entries()) {
    await addAddresses(server, size - (SIZES[step - 1] ?? 0), random);
    for (const [name, query] of Object.entries(SEARCHES)) times[name].push(await timeSearch(server, query));
  }
  return times;
});

console.table(
  Object.entries(times).map(([search, [small, large]]) => ({
    search,
    [`ms at ${SIZES[0]}`]: small,
    [`ms at ${SIZES[1]}`]: large,
    ratio: Number((large / small).toFixed(2)),
  })),
);
if (Object.values(times).some(([small, large]) => large > MAX_RATIO * small)) {
  console.error(`A search took more than ${MAX_RATIO} times as long on ten times the addresses.`);
  process.exitCode = 1;
}
