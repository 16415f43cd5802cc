import pg from 'pg';
import { eventually } from './waiting.js';

/** Runs a locking statement in a transaction of its own. Ending the returned connection releases the lock. */
export async function holdLock(shop, text, values = []) {
  const blocker = new pg.Client(shop.database.url);
  await blocker.connect();
  await blocker.query('BEGIN');
  await blocker.query(text, values);
  return blocker;
}

/** Takes the lock that every change to the product's stock takes. */
export const holdProduct = (shop, { id }) =>
  holdLock(shop, 'SELECT FROM products WHERE id = $1 FOR NO KEY UPDATE', [id]);

/** Returns once exactly so many statements wait for a lock in earnest: a transaction's first wait is soon cut off. */
export function lockWaiters(shop, count) {
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'
    AND query_start < now() - interval '200 milliseconds'`;
  return eventually(async () => expect(await shop.sql(waiting)).toHaveLength(count));
}
