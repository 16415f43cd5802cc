// Files of 25,000 rows and of 100,000, each kind into an empty shop, through the command line.
// The larger must take under a minute, and time and memory may grow no faster than the file.
// Usage: npm run build && node bench/import.js [rows of the larger] [kinds...]
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { swollenWorkbook } from '../test/support/workbook.js';
import * as files from './support/import-files.js';
import { MAIN, withServer } from './support/server.js';

const [rows = 100_000, ...only] = process.argv.slice(2);
const SIZES = [Math.ceil(rows / 4), Number(rows)];
const MAX_SECONDS = 60;
/** Allows for noise, and for indexes that get deeper. */
const TOLERANCE = 1.25;
/** A booking is a whole order, and a hotel has far fewer of them than a shop has products. */
const ROWS_A_BOOKING = 25;

/** `maxRSS` would count this script's memory too, which a child has until its exec. */
const PRINT_PEAK = `data:text/javascript,import fs from 'node:fs';
  process.on('exit', () => console.error(fs.readFileSync('/proc/self/status', 'utf8').match(/VmHWM:\\s*(\\d+)/)[1]))`;
const TOO_LARGE = /as it is unpacked/;
const counted = (name, count) => new RegExp(`"${name}": ${count},`);

/** Each is given a fresh shop's commands, and the number of rows. */
const KINDS = {
  csv: async ({ load, measure }, size) => ({
    'all new': await load(files.priceList(size), counted('created', size)),
    'all unchanged': await load(files.priceList(size), counted('unchanged', size)),
    'new prices and stock': await load(files.priceList(size, { rise: 1 }), counted('updated', size)),
    'new descriptions': await load(
      files.priceList(size, { rise: 1, note: ' neu' }),
      counted('updated', size),
    ),
    export: await measure(['products:export', 'export.csv'], counted('exported', size)),
  }),
  workbook: async ({ load, measure }, size) => ({
    'workbook, all new': await load(await files.priceWorkbook(size), counted('created', size)),
    'workbook, export': await measure(['products:export', 'export.xlsx'], counted('exported', size)),
    'workbook of 1 GB, refused': await load(await swollenWorkbook(1e9, { lies: true }), TOO_LARGE),
  }),
  shopify: async ({ load }, size) => ({
    Shopify: await load(files.shopifyExport(size), counted('created', size + Math.ceil(size / 4))),
    'Shopify, unchanged': await load(files.shopifyExport(size), counted('created', 0)),
  }),
  woocommerce: async ({ load }, size) => ({
    WooCommerce: await load(files.wooCommerceExport(size), counted('created', size)),
  }),
  async bookings({ load }, size) {
    const created = Math.ceil(size / ROWS_A_BOOKING);
    await load(files.rooms(), counted('created', files.ROOMS + 1));
    return {
      [`bookings, 1/${ROWS_A_BOOKING} as many`]: await load(
        files.stays(created),
        counted('created', created),
        'bookings:import',
      ),
    };
  },
};

function commandsOf({ env, folder }) {
  async function measure(command, expected) {
    const began = performance.now();
    const args = ['--import', PRINT_PEAK, MAIN, ...command, '--json'];
    // A refused file exits with 1.
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, {
      env,
      cwd: folder,
      maxBuffer: Infinity,
    }).catch((refusal) => refusal);
    if (!expected.test(stdout)) throw new Error(`Expected ${expected}: ${stdout.slice(0, 1000)}`);
    return {
      seconds: Math.round((performance.now() - began) / 100) / 10,
      MiB: Math.round(Number(stderr) / 1024),
    };
  }
  async function load(file, expected, command = 'products:import') {
    await writeFile(path.join(folder, 'list'), file);
    return measure([command, 'list'], expected);
  }
  return { measure, load };
}

async function run(size) {
  const results = {};
  for (const kind of only.length > 0 ? only : Object.keys(KINDS))
    Object.assign(
      results,
      await withServer({ SHOP_CURRENCY: 'EUR' }, (server) => KINDS[kind](commandsOf(server), size)),
    );
  return results;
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
