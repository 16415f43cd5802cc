import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { Database, Problem, Scheduler, statement } from '../platform/index.js';

/** How many wrong guesses of one kind may be made in a quarter of an hour. */
export interface Allowance {
  /** In the plural, for a message. */
  readonly of: string;
  /** What is counted together, such as an address and an account. */
  readonly key: readonly string[];
  readonly limit: number;
}

interface Count {
  count: number;
  secondsLeft: number;
}

const GUESS_MINUTES = 15;

const COUNT = 'count, extract(epoch FROM resets_at - now())::float8 AS "secondsLeft"';

const countAttempt = statement<[key: string, minutes: number], Count>(`
  INSERT INTO failed_attempts AS a (key, count, resets_at) VALUES ($1, 1, now() + make_interval(mins => $2))
  ON CONFLICT (key) DO UPDATE SET
    count = CASE WHEN a.resets_at > now() THEN a.count + 1 ELSE 1 END,
    resets_at = CASE WHEN a.resets_at > now() THEN a.resets_at ELSE excluded.resets_at END
  RETURNING ${COUNT}`);

const readCount = statement<[key: string], Count>(
  `SELECT ${COUNT} FROM failed_attempts WHERE key = $1 AND resets_at > now()`,
);

const forgive = statement<[key: string, attempts: number]>(
  'UPDATE failed_attempts SET count = greatest(count - $2, 0) WHERE key = $1',
);

const forgetOld = statement<[]>('DELETE FROM failed_attempts WHERE resets_at < now()');

/** Limits guessing, across all instances. Call it outside a transaction, whose rollback would undo the count. */
@Injectable()
export class FailedAttempts {
  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.add('forget-password-attempts', '23 * * * *', () => db.query(forgetOld));
  }

  /** Throws a 429 if this one is too many. */
  async count(allowance: Allowance): Promise<void> {
    const { count, secondsLeft } = await this.db.one(countAttempt, keyOf(allowance), GUESS_MINUTES);
    if (count > allowance.limit) throw tooMany(allowance, secondsLeft);
  }

  /** Counts something that isn't a guess, for so many minutes, and says whether it is within the limit. */
  async admit(allowance: Omit<Allowance, 'of'>, minutes: number): Promise<boolean> {
    return (await this.db.one(countAttempt, keyOf(allowance), minutes)).count <= allowance.limit;
  }

  /** Throws a 429 if one more would be too many. */
  async requireLeft(allowance: Allowance): Promise<void> {
    const counted = await this.db.first(readCount, keyOf(allowance));
    if (counted && counted.count >= allowance.limit) throw tooMany(allowance, counted.secondsLeft);
  }

  async forgive(allowance: Allowance, attempts: number): Promise<void> {
    await this.db.query(forgive, keyOf(allowance), attempts);
  }
}

function tooMany({ of }: Allowance, secondsLeft: number): Problem {
  const detail = `Too many wrong ${of}. Try again in ${Math.ceil(secondsLeft / 60)} minutes.`;
  return new Problem('too_many_attempts', detail).retryAfter(secondsLeft);
}

function keyOf({ key }: Pick<Allowance, 'key'>): string {
  return createHash('sha256').update(key.join(' ')).digest('base64url');
}
