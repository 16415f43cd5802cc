/** Half-open, `[from, until)`, in milliseconds since the epoch. With no end, `until` is `Infinity`. */
export interface Period {
  readonly from: number;
  readonly until: number;
}

/** One that ends as the other starts doesn't overlap it. */
export function overlaps(a: Period, b: Period): boolean {
  return a.from < b.until && b.from < a.until;
}

/** A bound as PostgreSQL takes it. */
export function boundOf(instant: number): Date | null {
  return Number.isFinite(instant) ? new Date(instant) : null;
}
