import { setTimeout as sleep } from 'node:timers/promises';
import { databaseBusy, isLockTimeout } from './database-errors.js';
import { Turns } from './turns.js';

/** How long a transaction waits for a lock before it has to ask for one of the patient places. */
const BRIEF_WAIT_MS = 50;
const LONGEST_PAUSE_MS = 1000;

/** Ends an attempt, so that its transaction can wait for its turn without a connection. */
class NotItsTurn extends Error {
  override readonly name = 'NotItsTurn';
}

export interface LockObserver {
  /** Once for a transaction, with all of its waits. */
  waited(ms: number): void;
  /** Once for each of its attempts that got a lock. */
  held(ms: number): void;
  gaveUp(): void;
}

/**
 * Keeps transactions that wait for locks from filling the pool. Those that want the same thing take turns. For the
 * waits that turns can't foresee, such as on another instance, only half of the pool may be patient.
 */
export class LockWaits {
  readonly turns = new Turns();
  patientPlaces: number;
  /** How many transactions are waiting now. */
  waiting = 0;
  observer?: LockObserver;

  /** `limitMs` is how long one transaction may wait in all. Without a limit, as in a command, all are patient. */
  constructor(
    poolSize: number,
    readonly limitMs = Infinity,
  ) {
    this.patientPlaces = Number.isFinite(limitMs) ? Math.floor(poolSize / 2) : Infinity;
  }
}

/** One transaction's waiting, over all its attempts. */
export class LockWait {
  private turns = new Set<string>();
  private wanted: string[] = [];
  private isPatient = false;
  private leftMs: number;
  private pauseMs = BRIEF_WAIT_MS;
  private waitedMs = 0;
  private lockedAt?: number;

  constructor(
    private readonly waits: LockWaits,
    asksToBePatient: boolean,
  ) {
    this.leftMs = waits.limitMs;
    if (asksToBePatient || this.leftMs === Infinity) this.becomePatient();
  }

  /** For the next attempt. To PostgreSQL, 0 is no limit. */
  get lockTimeoutMs(): number {
    if (!this.isPatient) return BRIEF_WAIT_MS;
    return this.leftMs === Infinity ? 0 : Math.max(1, Math.ceil(this.leftMs));
  }

  /** It never waits, since the transaction may hold locks. It throws instead, and `sitOut` does the waiting. */
  takeTurns(names: readonly string[]): void {
    const more = [...new Set(names)].filter((name) => !this.turns.has(name));
    if (!this.waits.turns.tryTake(more)) {
      this.wanted = [...this.turns, ...more];
      throw new NotItsTurn();
    }
    for (const name of more) this.turns.add(name);
  }

  /** Times a statement that takes locks. */
  async locking<Result>(statement: Promise<Result>): Promise<Result> {
    const result = await this.waitFor(statement);
    this.lockedAt ??= performance.now();
    return result;
  }

  /** The attempt has committed or rolled back. */
  unlocked(): void {
    if (this.lockedAt !== undefined) this.waits.observer?.held(performance.now() - this.lockedAt);
    this.lockedAt = undefined;
  }

  /** Tells whether the attempt ended only because it had to wait, and returns when the next may begin. */
  async sitOut(error: unknown): Promise<boolean> {
    const start = performance.now();
    if (error instanceof NotItsTurn) {
      this.leavePlaces();
      if (!(await this.waitFor(this.waits.turns.take(this.wanted, this.leftMs)))) this.giveUp();
      this.turns = new Set(this.wanted);
    } else if (isLockTimeout(error)) {
      if (this.isPatient || this.leftMs <= 0) this.giveUp();
      this.leftMs -= BRIEF_WAIT_MS;
      if (!this.becomePatient()) {
        await this.waitFor(sleep((this.pauseMs = Math.min(2 * this.pauseMs, LONGEST_PAUSE_MS))));
      }
    } else {
      return false;
    }
    this.leftMs = Math.max(0, this.leftMs - (performance.now() - start));
    return true;
  }

  leavePlaces(): void {
    this.waits.turns.giveBack(this.turns);
    this.turns.clear();
    if (this.isPatient) this.waits.patientPlaces++;
    this.isPatient = false;
  }

  end(): void {
    this.leavePlaces();
    if (this.waitedMs > 0) this.waits.observer?.waited(this.waitedMs);
  }

  private async waitFor<Result>(wanted: Promise<Result>): Promise<Result> {
    const start = performance.now();
    this.waits.waiting++;
    try {
      return await wanted;
    } finally {
      this.waits.waiting--;
      this.waitedMs += performance.now() - start;
    }
  }

  private giveUp(): never {
    this.waits.observer?.gaveUp();
    throw databaseBusy();
  }

  private becomePatient(): boolean {
    this.isPatient = this.waits.patientPlaces > 0;
    if (this.isPatient) this.waits.patientPlaces--;
    return this.isPatient;
  }
}
