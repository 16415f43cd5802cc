// A German price list of 25,000 rows and one of 100,000, each into an empty shop, through the command line.
// The larger must take under a minute, and time and memory may grow no faster than the file.
// Usage: npm run build && node bench/import.js [rows of the larger]
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { WORDS } from './support/catalog.js';
import { seededRandom } from './support/measure.js';
import { MAIN, withServer } from './support/server.js';

const ROWS = Number(process.argv[2] ?? 100_000);
const SIZES = [Math.ceil(ROWS / 4), ROWS];
const MAX_SECONDS = 60;
/** Allows for noise, and for indexes that get deeper. */
const TOLERANCE = 1.25;

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const euros = new Intl.NumberFormat('de', { minimumFractionDigits: 2 });

/** `rise` is added to every price and every level, and `note` to every description. */
function priceList(size, rise, note = '') {
  const random = seededRandom(size);
  const pick = (words) => words[Math.floor(random() * words.length)];
  const rows = Array.from({ length: size }, (_, n) => [
    `A-${n}`,
    `${pick(WORDS.adjectives)} ${pick(WORDS.nouns)} Größe ${n % 60}`,
    Array.from({ length: 12 }, () => pick(WORDS.text)).join(' ') + note,
    `Gang ${n % 20} > Regal ${n % 100}`,
    pick(WORDS.brands),
    `${euros.format(Math.floor(random() * 200_000) / 100 + rise)} \x80`,
    (n % 50) + rise,
  ]);
  const header = [
    'Artikelnummer',
    'Bezeichnung',
    'Beschreibung',
    'Kategorie',
    'property:Marke:text',
    'Preis',
    'Bestand',
  ];
  return Buffer.from(
    [['Preisliste'], header, ...rows, []].map((row) => row.join(';')).join('\r\n'),
    'latin1',
  );
}

async function measure({ env, folder }, command, expected) {
  const began = performance.now();
  const args = ['--import', PRINT_PEAK, MAIN, ...command, '--json'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env, cwd: folder });
  const [[name, count]] = Object.entries(expected);
  if (JSON.parse(stdout)[name] !== count) throw new Error(`Expected ${count} ${name}: ${stdout}`);
  return {
    seconds: Math.round((performance.now() - began) / 100) / 10,
    MiB: Math.round(Number(stderr) / 1024),
  };
}

function run(size) {
  return withServer({ SHOP_CURRENCY: 'EUR' }, async (server) => {
    await writeFile(path.join(server.folder, 'first.csv'), priceList(size, 0));
    await writeFile(path.join(server.folder, 'dearer.csv'), priceList(size, 1));
    await writeFile(path.join(server.folder, 'reworded.csv'), priceList(size, 1, ' neu'));
    return {
      'all new': await measure(server, ['products:import', 'first.csv'], { created: size }),
      'all unchanged': await measure(server, ['products:import', 'first.csv'], { unchanged: size }),
      'new prices and stock': await measure(server, ['products:import', 'dearer.csv'], { updated: size }),
      'new descriptions': await measure(server, ['products:import', 'reworded.csv'], { updated: size }),
      export: await measure(server, ['products:export', 'export.csv'], { exported: size }),
    };
  });
}

const [small, large] = [await run(SIZES[0]), await run(SIZES[1])];
const cases = Object.keys(large);
const columns = (size, { seconds, MiB }) => ({
  [`${size} rows (s)`]: seconds,
  [`${size} rows (peak MiB)`]: MiB,
});
console.table(
  Object.fromEntries(
    cases.map((name) => [name, { ...columns(SIZES[0], small[name]), ...columns(SIZES[1], large[name]) }]),
  ),
);

const outgrows = (name, unit) => large[name][unit] / small[name][unit] > (SIZES[1] / SIZES[0]) * TOLERANCE;
const misses = cases.filter(
  (name) => large[name].seconds > MAX_SECONDS || outgrows(name, 'seconds') || outgrows(name, 'MiB'),
);
if (misses.length > 0) {
  console.error(`Too slow, or growing faster than the file: ${misses.join('; ')}.`);
  process.exitCode = 1;
}
