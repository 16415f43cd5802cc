import type { Warning } from './import.view.js';
import { MAX_LISTED_FAULTS } from './limits.js';

export interface Place {
  /** Null for the whole file. */
  readonly row: number | null;
  readonly column?: string | null;
}

/** Gathers what an import changes or leaves out. Each code has a limit of its own, so that none crowds out another. */
export class Warnings {
  private readonly listed: Warning[] = [];
  private readonly counts = new Map<Warning['code'], number>();

  add(code: Warning['code'], { row, column = null }: Place, message: string): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= MAX_LISTED_FAULTS) this.listed.push({ row, column, code, message });
  }

  list(): Warning[] {
    return this.listed.toSorted((a, b) => Number(a.row) - Number(b.row));
  }
}
