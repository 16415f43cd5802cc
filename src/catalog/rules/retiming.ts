import type { Period } from './period.js';
import { dateAt, isByDate, type LocalTimes, periodOfDates } from './stay.js';

/** Gives a period's place under new check-in and check-out times, or null if it stays as it is. */
export type Retime = (period: Period) => Period | null;

/** What was made by date keeps its nights. One that is under way keeps its start, and what is over stays. */
export function retiming(before: LocalTimes, after: LocalTimes, now: number): Retime {
  return (period) => {
    if (period.until <= now || period.until === Infinity) return null;
    const [first, last] = [dateAt(period.from, before.timeZone), dateAt(period.until, before.timeZone)];
    const moved = periodOfDates(after, first, last);
    if (Math.max(period.from, moved.from) > now) return isByDate(before, period) ? moved : null;
    // Its start may be from the times before last, so only its end tells how it was made.
    const endsByDate = periodOfDates(before, first, last).until === period.until;
    return endsByDate && moved.until > period.from ? { from: period.from, until: moved.until } : null;
  };
}
