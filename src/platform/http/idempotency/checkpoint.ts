import { Injectable } from '@nestjs/common';
import { AsyncLocalStorage } from 'node:async_hooks';
import { Database } from '../../database/database.js';
import { type Key, saveCheckpoint } from './idempotency.queries.js';

/** One run of a keyed request. */
export interface KeyedAttempt {
  readonly key: Key;
  checkpoint: string | null;
}

/** Another attempt with the same key has got further. This one is undone, and waits for that one's answer. */
export class Overtaken extends Error {
  override readonly name = 'Overtaken';
}

/** How far a keyed request that commits in steps has got. For a request with no key, it does nothing. */
@Injectable()
export class Checkpoint {
  private readonly attempts = new AsyncLocalStorage<KeyedAttempt>();

  constructor(private readonly db: Database) {}

  /** The id of what an earlier attempt made. The route goes on from there, and must not make it again. */
  get earlier(): string | null {
    return this.attempts.getStore()?.checkpoint ?? null;
  }

  /** Call it in the transaction that makes the thing. Then the key knows of it even if the commit's answer is lost. */
  async save(id: string): Promise<void> {
    const attempt = this.attempts.getStore();
    if (!attempt) return;
    if (!(await this.db.first(saveCheckpoint, ...attempt.key, id))) throw new Overtaken();
    this.db.afterCommit(() => (attempt.checkpoint = id));
  }

  during<Result>(attempt: KeyedAttempt, work: () => Promise<Result>): Promise<Result> {
    return this.attempts.run(attempt, work);
  }
}
