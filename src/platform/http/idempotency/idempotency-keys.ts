import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../../database/database.js';
import { Scheduler } from '../../jobs/scheduler.js';
import { Problem } from '../../problems/problem.js';
import { type KeyedAttempt, Checkpoint, Overtaken } from './checkpoint.js';
import * as queries from './idempotency.queries.js';
import { type Answer, TAKE_OVER_SECONDS } from './idempotency.queries.js';

export interface KeyedRequest {
  scope: string;
  key: string;
  fingerprint: Buffer;
  repeatable: boolean;
  /** Gives the route's answer, or throws. */
  handle(): Promise<Answer>;
}

export interface KeyedAnswer extends Answer {
  replayed: boolean;
}

const PATIENCE_SECONDS = 60;

/** Runs a request once for its key, and gives every repeat the first answer. */
@Injectable()
export class IdempotencyKeys {
  constructor(
    private readonly db: Database,
    private readonly checkpoint: Checkpoint,
    scheduler: Scheduler,
  ) {
    scheduler.add('forget-idempotency-keys', '17 * * * *', () => db.query(queries.forgetExpiredKeys));
  }

  /** The effect and the answer commit together, so not even a crash can part them. */
  inOneTransaction(request: KeyedRequest): Promise<KeyedAnswer> {
    return this.db.transaction(() => {
      this.db.takeTurns([`key ${request.scope} ${request.key}`]);
      return this.once(request, () => this.db.savepoint(() => request.handle()));
    });
  }

  /** The key is committed first. After a failure or a crash, a repeat carries on from the checkpoint. */
  inSteps(request: KeyedRequest): Promise<KeyedAnswer> {
    return this.once(request, (attempt) =>
      this.checkpoint
        .during(attempt, () => request.handle())
        .catch(async (error: unknown) => {
          if (!isFinal(error) && !(error instanceof Overtaken))
            await this.db.query(queries.leaveKey, ...attempt.key);
          throw error;
        }),
    );
  }

  private async once(
    request: KeyedRequest,
    handle: (attempt: KeyedAttempt) => Promise<Answer>,
  ): Promise<KeyedAnswer> {
    for (;;) {
      const turn = await this.answerOrAttempt(request);
      if (turn && 'status' in turn) return { ...turn, replayed: true };
      const answer = turn && (await this.keepAnswer(turn, handle(turn)));
      if (answer) return { ...answer, replayed: false };
      await sleep(50);
    }
  }

  /** Null while another attempt is at work. */
  private async answerOrAttempt(request: KeyedRequest): Promise<Answer | KeyedAttempt | null> {
    const key: queries.Key = [request.scope, request.key];
    if (await this.db.first(queries.takeKey, ...key, request.fingerprint)) return { key, checkpoint: null };
    const earlier = await this.db.first(queries.readKey, ...key);
    if (!earlier) return null;
    const { fingerprint, status, body, checkpoint, isResumable, age } = earlier;
    if (!fingerprint.equals(request.fingerprint)) {
      const detail =
        'This Idempotency-Key was used with another route or body. Use a new key for a new request.';
      throw new Problem('idempotency_key_reused', detail).at('Idempotency-Key');
    }
    if (status !== null) return { status, body };
    if (isResumable ?? (request.repeatable && age >= TAKE_OVER_SECONDS)) return { key, checkpoint };
    if (age < PATIENCE_SECONDS) return null;
    throw new Problem(
      'idempotency_key_in_use',
      'The first request with this key was cut short. Check what it did before using a new key.',
    );
  }

  /** Null if another attempt has overtaken this one, whose answer may then be out of date. */
  private async keepAnswer(attempt: KeyedAttempt, handling: Promise<Answer>): Promise<Answer | null> {
    const answer = await handling.catch((error: unknown) => {
      if (isFinal(error)) return { status: error.status, body: JSON.stringify(error) };
      if (error instanceof Overtaken) return null;
      throw error;
    });
    if (!answer) return null;
    const { key, checkpoint } = attempt;
    return (await this.db.first(queries.storeAnswer, ...key, checkpoint, answer.status, answer.body))
      ? answer
      : null;
  }
}

/** A refusal is an answer too. A 404 isn't kept, or guests could store keys under carts that don't exist. */
function isFinal(error: unknown): error is Problem {
  return error instanceof Problem && error.status < 500 && ![401, 403, 404, 429].includes(error.status);
}
