import type { Dates } from '../site/wishes';

/** Free nights in a row, as the longest stay that fits them. The night of `until` is someone else's. */
export type FreeRun = Dates;

export function canArrive(runs: FreeRun[], date: string): boolean {
  return runs.some((run) => run.from <= date && date < run.until);
}

export function canLeave(runs: FreeRun[], { from, until }: Dates, date: string): boolean {
  return (
    from !== '' && until === '' && from < date && runs.some((run) => run.from <= from && date <= run.until)
  );
}

/** A click ends the stay if it can, and otherwise begins a new one. A second click takes the arrival back. */
export function afterClick(runs: FreeRun[], dates: Dates, date: string): Dates {
  if (canLeave(runs, dates, date)) return { from: dates.from, until: date };
  return { from: date === dates.from && !dates.until ? '' : date, until: '' };
}

/** The nights that a guest's own cart holds are free to that guest. */
export function withOwnStay(runs: FreeRun[], own: Dates): FreeRun[] {
  const before = runs.find((run) => run.from < own.from && own.from <= run.until);
  const after = runs.find((run) => run.from <= own.until && own.until < run.until);
  return [...runs, { from: (before ?? own).from, until: (after ?? own).until }];
}
