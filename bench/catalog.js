// Product detail, lists and searches at 10,000 products and at 100,000. Each may take at most twice as long.
// Usage: npm run build && node bench/catalog.js
import { fillCatalog, WORDS } from './support/catalog.js';
import { median, medianMs } from './support/measure.js';
import { withServer } from './support/server.js';

const SIZES = [10_000, 100_000];
const ROUNDS = 21;
const RUNS = 7;
const MAX_RATIO = 2;

const pick = (list, run) => list[(run * 7919) % list.length];
const misspelt = (word) => word.slice(0, 2) + word[3] + word[2] + word.slice(4);
const plural = (word) => word + (/[sx]$/.test(word) ? 'es' : 's');

/** Each gives the path for one run. Words, brands and categories match ten times as many in the larger shop. */
const CASES = {
  'detail by id': ({ sample }, run) => `/${pick(sample, run).id}`,
  'detail by slug': ({ sample }, run) => `/${pick(sample, run).slug}`,
  'detail of a master': ({ masters }, run) => `/${pick(masters, run).id}`,
  list: () => '',
  'list, a later page': ({ cursor }) => `?cursor=${cursor}`,
  'list by name': () => '?sort=name',
  'list by price': () => '?sort=price',
  'list by price, descending': () => '?sort=-price',
  'list by units sold': () => '?sort=-units_sold',
  'list in stock': () => '?in_stock=true',
  'list in a price range': (_, run) => `?price_min=${2000 + run * 100}&price_max=${4000 + run * 100}`,
  'list of a category': (_, run) => `?category=aisle-${run % 50}`,
  'list of a brand': (_, run) => `?property[brand]=${pick(WORDS.brands, run)}`,
  'search, one word': (_, run) => `?q=${pick(WORDS.nouns, run)}`,
  'search, two words': (_, run) => `?q=${pick(WORDS.adjectives, run)}+${pick(WORDS.nouns, run)}`,
  'search, a word of the text': (_, run) => `?q=${pick(WORDS.text, run)}`,
  'search, a SKU': ({ sample }, run) => `?q=${pick(sample, run).sku}`,
  'search, a typo': (_, run) => `?q=${misspelt(pick(WORDS.nouns, run))}`,
  'search, a plural': (_, run) => `?q=${plural(pick(WORDS.nouns, run))}`,
  'search, a part of a compound': (_, run) => `?q=${pick(WORDS.endings, run)}`,
  'search, two words as one': (_, run) => `?q=${pick(WORDS.adjectives, run)}${pick(WORDS.nouns, run)}`,
  'search, one word as two': (_, run) => `?q=${pick(WORDS.nouns, run).replace(/^..../, '$&-')}`,
  'search, a number with its unit': (_, run) => `?q=${pick(WORDS.sizes, run)}ml`,
  'search, Japanese': (_, run) => `?q=${pick(WORDS.japanese, run)}`,
};

async function prepare(server, size) {
  await fillCatalog(server, size);
  const sampleOf = (type) =>
    server.sql(
      `SELECT id, slug, sku FROM products WHERE type = $1 AND state = 'active' ORDER BY id LIMIT 200`,
      [type],
    );
  let cursor = '';
  for (let page = 0; page < size / 200; page++) {
    cursor = (await server.api('GET', `/api/products?limit=100&cursor=${cursor}`)).next_cursor;
  }
  return { url: server.url, sample: await sampleOf('simple'), masters: await sampleOf('variable'), cursor };
}

async function get(shop, path) {
  const response = await fetch(`${shop.url}/api/products${path}`);
  const body = await response.json();
  if (!response.ok) throw new Error(`${path}: ${body.detail}`);
  return body.data?.length ?? 1;
}

/** The shops take turns, so that other load on the machine falls on both. */
async function compare(name, shops) {
  const times = shops.map(() => []);
  let found = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, shop] of shops.entries()) {
      const request = async (run) => (found += await get(shop, CASES[name](shop, round * RUNS + run)));
      times[index].push(await medianMs(request, { runs: RUNS, warmUp: round === 0 ? 50 : 0 }));
    }
  }
  if (found === 0) throw new Error(`"${name}" found nothing.`);
  const [small, large] = times.map(median);
  return { '10,000 (ms)': small, '100,000 (ms)': large, ratio: Math.round((large / small) * 100) / 100 };
}

const results = {};
await withServer({}, (small) =>
  withServer({}, async (large) => {
    const shops = await Promise.all([prepare(small, SIZES[0]), prepare(large, SIZES[1])]);
    for (const name of Object.keys(CASES)) results[name] = await compare(name, shops);
  }),
);
console.table(results);

const misses = Object.keys(results).filter((name) => results[name].ratio > MAX_RATIO);
if (misses.length > 0) {
  console.error(`More than ${MAX_RATIO} times as slow: ${misses.join('; ')}.`);
  process.exitCode = 1;
}
