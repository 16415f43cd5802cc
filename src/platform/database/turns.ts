/** One works, and one waits in PostgreSQL, ready to take over the moment that the first commits. */
const TURNS_A_NAME = 2;

interface Waiter {
  readonly names: readonly string[];
  readonly admit: () => void;
}

/** Lets few of this process's transactions at each lock. The others line up here, where waiting costs no connection. */
export class Turns {
  private readonly taken = new Map<string, number>();
  private line: Waiter[] = [];
  /** Kept for those at the front of the line, or one who needs two busy names might never find both free. */
  private reserved = new Set<string>();

  /** Takes a turn at every name, or at none. */
  tryTake(names: readonly string[]): boolean {
    if (names.some((name) => this.reserved.has(name) || this.taken.get(name) === TURNS_A_NAME)) return false;
    for (const name of names) this.taken.set(name, (this.taken.get(name) ?? 0) + 1);
    return true;
  }

  /** Waits in line, and tells whether the turns came in time. The caller must have no others. */
  take(names: readonly string[], patienceMs: number): Promise<boolean> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        this.line = this.line.filter((other) => other !== waiter);
        this.advance();
        resolve(false);
      };
      const timer = Number.isFinite(patienceMs) ? setTimeout(giveUp, patienceMs) : undefined;
      const admit = (): void => {
        clearTimeout(timer);
        resolve(true);
      };
      const waiter = { names, admit };
      if (this.mustWait(waiter)) this.line.push(waiter);
    });
  }

  giveBack(names: Iterable<string>): void {
    for (const name of names) {
      const left = (this.taken.get(name) ?? 1) - 1;
      if (left > 0) this.taken.set(name, left);
      else this.taken.delete(name);
    }
    if (this.line.length > 0) this.advance();
  }

  private advance(): void {
    this.reserved = new Set();
    this.line = this.line.filter((waiter) => this.mustWait(waiter));
  }

  /** One who is behind another reserves nothing, so a long line doesn't spread to the other names in it. */
  private mustWait({ names, admit }: Waiter): boolean {
    if (names.some((name) => this.reserved.has(name))) return true;
    if (this.tryTake(names)) {
      admit();
      return false;
    }
    for (const name of names) this.reserved.add(name);
    return true;
  }
}
