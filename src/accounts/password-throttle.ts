import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { Database, Problem, Scheduler, statement } from '../platform/index.js';

const PER_ACCOUNT_AND_CLIENT = 10;
const PER_CLIENT = 100;

const countAttempt = statement<[key: string], { count: number; secondsLeft: number }>(`
  INSERT INTO password_attempts AS a (key, count, resets_at) VALUES ($1, 1, now() + interval '15 minutes')
  ON CONFLICT (key) DO UPDATE SET
    count = CASE WHEN a.resets_at > now() THEN a.count + 1 ELSE 1 END,
    resets_at = CASE WHEN a.resets_at > now() THEN a.resets_at ELSE excluded.resets_at END
  RETURNING count, extract(epoch FROM resets_at - now())::float8 AS "secondsLeft"`);

const forgive = statement<[account: string, client: string]>(`
  UPDATE password_attempts SET count = CASE WHEN key = $1 THEN 0 ELSE greatest(count - 1, 0) END
  WHERE key IN ($1, $2)`);

const forgetOld = statement<[]>('DELETE FROM password_attempts WHERE resets_at < now()');

/**
 * Limits password guesses, across all instances. The client's address is part of each count, so that a
 * stranger can't lock a user out.
 */
@Injectable()
export class PasswordThrottle {
  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.add('forget-password-attempts', '23 * * * *', () => db.query(forgetOld));
  }

  /** An attempt counts before it is checked, or guesses sent at once would all get through. */
  async attempt(email: string, clientAddress: string, check: () => Promise<boolean>): Promise<boolean> {
    const [account, client] = [keyOf(clientAddress, email), keyOf(clientAddress)];
    await this.count(account, PER_ACCOUNT_AND_CLIENT);
    await this.count(client, PER_CLIENT);
    const passed = await check();
    if (passed) await this.db.query(forgive, account, client);
    return passed;
  }

  private async count(key: string, limit: number): Promise<void> {
    const { count, secondsLeft } = await this.db.one(countAttempt, key);
    if (count <= limit) return;
    const detail = `Too many wrong passwords. Try again in ${Math.ceil(secondsLeft / 60)} minutes.`;
    throw new Problem('too_many_attempts', detail).retryAfter(secondsLeft);
  }
}

function keyOf(...parts: string[]): string {
  return createHash('sha256').update(parts.join(' ')).digest('base64url');
}
