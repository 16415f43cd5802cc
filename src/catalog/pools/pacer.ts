import { setImmediate } from 'node:timers/promises';

/** About ten milliseconds of work. Each pause keeps the pool locked for one more turn of the event loop. */
const STEPS_A_TURN = 10_000;

/** Lets the server answer other requests during a long search. A short one is never interrupted. */
export class Pacer {
  private steps = 0;

  async after(steps: number): Promise<void> {
    this.steps += steps;
    if (this.steps < STEPS_A_TURN) return;
    this.steps = 0;
    await setImmediate();
  }
}
