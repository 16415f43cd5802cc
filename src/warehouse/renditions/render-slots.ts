import { Problem } from '../../platform/index.js';

/** Lets a few renders run at a time, and a bounded number wait their turn. */
export class RenderSlots {
  private readonly waiting: (() => void)[] = [];

  constructor(
    private free: number,
    private readonly maxWaiting: number,
  ) {}

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.free > 0) this.free--;
    else if (this.waiting.length < this.maxWaiting)
      await new Promise<void>((turn) => this.waiting.push(turn));
    else throw new Problem('renderer_busy', 'Too many images are waiting to be resized. Try again shortly.');
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }
}
