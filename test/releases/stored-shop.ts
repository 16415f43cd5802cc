import { cpSync } from 'node:fs';
import path from 'node:path';
import { createDatabase, sql } from '../support/database.js';
import { Shop } from '../support/shop.js';
import { stripeEventsOf, StripeServer } from '../support/stripe.js';
import { scratchFolder } from '../support/test-run.js';

/** Instants of this century. Bookings lie in the next, and stay where they are. */
const INSTANT = /\b(20\d\d-\d\d-\d\d)([ T])(\d\d:\d\d:\d\d)/g;

/** In JSON columns, an instant may be milliseconds since the epoch. */
const EPOCH_MS = /(?<=At": )\d{13}\b/g;

/** Moves a record in time, so that its holds, tokens and uploads are as fresh as when it was made. */
function movedBy(ms, text) {
  return text
    .replace(EPOCH_MS, (instant) => Number(instant) + ms)
    .replace(INSTANT, (_, date, separator, time) =>
      new Date(Date.parse(`${date}T${time}Z`) + ms).toISOString().slice(0, 19).replace('T', separator),
    );
}

/** A booking's `current_price` is that of today, which a weekend's rate changes. */
function withoutTodaysPrice(_key, value) {
  if (value?.booking) delete value.current_price;
  return value;
}

/** Today's server, started on what a release stored a moment ago. `record` is filled in by then. */
export function useStoredShop({ read, pathOf }, env = {}) {
  const [shop, stripe, record] = [new Shop(), new StripeServer(), {}];

  beforeAll(async () => {
    const age = Math.floor((Date.now() - JSON.parse(read('shop.json')).recordedAt) / 1000) * 1000;
    Object.assign(record, JSON.parse(movedBy(age, read('shop.json')), withoutTodaysPrice));
    Object.assign(stripe.account, record.stripe);
    const database = await createDatabase({ empty: true });
    await sql(database.url, movedBy(age, read('shop.sql')));
    const files = path.join(scratchFolder(), 'files');
    cpSync(pathOf('files'), files, { recursive: true });

    await stripe.start();
    await shop.open({ ...record.settings, ...stripe.env, FILES_LOCAL_FILE_DIR: files, ...env }, database);
    shop.admin.token = record.tokens.admin;
  });
  afterAll(() => Promise.all([shop.close(), stripe.stop()]));

  return { shop, stripe, record, ...stripeEventsOf(shop, stripe) };
}
