import type { Period } from '../rules/period.js';

/** Periods in the order of their starts, so that a look at one week costs the same however many years are booked. */
export class Timeline<Entry extends Period> {
  private readonly entries: Entry[] = [];
  /** No entry is longer, so none that starts more than this before a period can reach it. */
  private longest = 0;

  [Symbol.iterator](): Iterator<Entry> {
    return this.entries.values();
  }

  add(entry: Entry): void {
    this.entries.splice(this.firstAfter(entry.from), 0, entry);
    this.longest = Math.max(this.longest, entry.until - entry.from);
  }

  remove(entry: Entry): void {
    this.entries.splice(this.entries.indexOf(entry), 1);
  }

  /** The entries that overlap the period. */
  during({ from, until }: Period): Entry[] {
    const found: Entry[] = [];
    for (let index = this.firstAfter(from - this.longest); ; index++) {
      const entry = this.entries[index];
      if (!entry || entry.from >= until) return found;
      if (entry.until > from) found.push(entry);
    }
  }

  private firstAfter(instant: number): number {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.entries[middle]?.from ?? Infinity) > instant) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
