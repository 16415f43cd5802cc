import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../../database/database.js';
import { Scheduler } from '../../jobs/scheduler.js';
import { Problem } from '../../problems/problem.js';
import * as queries from './idempotency.queries.js';
import type { Answer } from './idempotency.queries.js';

export interface KeyedRequest {
  scope: string;
  key: string;
  fingerprint: Buffer;
  repeatable: boolean;
  /** Gives the route's answer, or throws. */
  handle(): Promise<Answer>;
}

export interface Outcome extends Answer {
  replayed: boolean;
}

const PATIENCE_SECONDS = 60;
const TAKE_OVER_SECONDS = 10;

/** Runs a request once for its key, and gives every repeat the first answer. */
@Injectable()
export class IdempotencyKeys {
  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.add('forget-idempotency-keys', '17 * * * *', () => db.query(queries.forgetExpiredKeys));
  }

  /** The effect and the answer commit together, so not even a crash can part them. */
  inOneTransaction(request: KeyedRequest): Promise<Outcome> {
    return this.db.transaction(() => this.once(request, () => this.db.savepoint(() => request.handle())));
  }

  /** After a crash between the effect and the answer, a repeat is refused unless the route is repeatable. */
  inSteps(request: KeyedRequest): Promise<Outcome> {
    return this.once(request, () =>
      request.handle().catch(async (error: unknown) => {
        if (!isFinal(error)) await this.db.query(queries.forgetKey, request.scope, request.key);
        throw error;
      }),
    );
  }

  private async once(request: KeyedRequest, handle: () => Promise<Answer>): Promise<Outcome> {
    const { scope, key, fingerprint } = request;
    while (!(await this.db.first(queries.takeKey, scope, key, fingerprint))) {
      const earlier = await this.earlierAnswer(request);
      if (earlier === 'abandoned') break;
      if (earlier) return { ...earlier, replayed: true };
      await sleep(50);
    }
    const answer = await handle().catch((error: unknown) => {
      if (isFinal(error)) return { status: error.status, body: JSON.stringify(error) };
      throw error;
    });
    await this.db.query(queries.storeAnswer, scope, key, answer.status, answer.body);
    return { ...answer, replayed: false };
  }

  /** Null while the first request is still at work. */
  private async earlierAnswer({
    scope,
    key,
    fingerprint,
    repeatable,
  }: KeyedRequest): Promise<Answer | 'abandoned' | null> {
    const earlier = await this.db.first(queries.readKey, scope, key);
    if (!earlier) return null;
    if (!earlier.fingerprint.equals(fingerprint)) {
      const detail =
        'This Idempotency-Key was used with another route or body. Use a new key for a new request.';
      throw new Problem('idempotency_key_reused', detail).at('Idempotency-Key');
    }
    if (earlier.status !== null) return { status: earlier.status, body: earlier.body };
    if (repeatable && earlier.age >= TAKE_OVER_SECONDS) return 'abandoned';
    if (earlier.age < PATIENCE_SECONDS) return null;
    throw new Problem(
      'idempotency_key_in_use',
      'The first request with this key is still running or was cut short. Check what it did before using a new key.',
    );
  }
}

/** A refusal is an answer too. A 404 isn't kept, or guests could store keys under carts that don't exist. */
function isFinal(error: unknown): error is Problem {
  return error instanceof Problem && error.status < 500 && ![401, 403, 404, 429].includes(error.status);
}
