/** Work that goes on in this process after its caller has returned, so that a shutdown can wait for it. */
export class InFlight {
  private readonly running = new Set<Promise<void>>();

  get size(): number {
    return this.running.size;
  }

  /** The work must handle its own errors. */
  add(work: Promise<void>): void {
    const tracked = work.finally(() => this.running.delete(tracked));
    this.running.add(tracked);
  }

  /** Waits for what is running now. */
  async settled(): Promise<void> {
    await Promise.all(this.running);
  }
}
