import type { PoolClient } from 'pg';
import { Execution, roundTrip } from './round-trip.js';
import { unprepared } from './statement.js';

// Prepared, they would be no quicker, and `pg_stat_statements` would miss them.
const begin = unprepared<[]>('START TRANSACTION');
const commit = unprepared<[]>('COMMIT');

/**
 * One transaction's statements, in their order. A round trip costs more than most statements do, so those that are
 * started together share one, and those whose answer nobody waits for go with the next.
 */
export class Pipeline {
  private unsent: Execution[];
  private nextTrip?: Promise<void>;
  private firstTrip?: Promise<void>;

  constructor(
    private readonly client: PoolClient,
    lockTimeoutMs: number,
  ) {
    this.unsent = [begin, unprepared(`SET LOCAL lock_timeout = ${lockTimeoutMs}`)].map(
      (sql) => new Execution(sql),
    );
  }

  add(execution: Execution): void {
    this.unsent.push(execution);
  }

  /** Returns once all that was added has run. Nothing follows a first trip that failed: it might run outside a transaction. */
  flush(): Promise<void> {
    this.nextTrip ??= Promise.resolve(this.firstTrip).then(() => {
      this.nextTrip = undefined;
      return this.unsent.length > 0 ? roundTrip(this.client, this.unsent.splice(0)) : undefined;
    });
    this.firstTrip ??= this.nextTrip;
    return this.nextTrip;
  }

  async commit(): Promise<void> {
    const execution = new Execution(commit);
    this.add(execution);
    await this.flush();
    // After a swallowed error PostgreSQL answers COMMIT with a quiet rollback.
    if (execution.command !== 'COMMIT')
      throw new Error('The transaction failed earlier, and was rolled back.');
  }

  /** `sql` is the `ROLLBACK` to run. What is unsent would only be undone. */
  async rollBack(sql: string): Promise<void> {
    await Promise.allSettled([this.nextTrip]);
    this.unsent = [];
    if (this.firstTrip) await this.client.query(sql);
  }
}
