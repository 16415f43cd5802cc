import { type Database, DAY } from '../../platform/index.js';
import { takenIn } from '../stock/snapshots/loads.queries.js';
import type { Part, Sellable } from '../rules/sellable.js';
import { boundOf, type Period } from '../rules/period.js';
import type { ItemSchedule } from './arranged-schedules.js';
import { readSchedules } from './schedule.queries.js';

/** Chains of moves rarely reach further than this from the request, so more is read only if they must. */
const NEARBY = 30 * DAY;

type Schedules = ReadonlyMap<Part, ItemSchedule>;

/** Reads items' claims for one request: when they are first needed, and once for all its groups. */
export class ScheduleReader {
  private near?: Promise<Schedules>;
  private all?: Promise<Schedules>;

  constructor(
    private readonly db: Database,
    private readonly pool: Sellable,
    private readonly busy: Period,
    private readonly now: number,
    private readonly items: readonly Part[],
  ) {}

  nearby(): Promise<Schedules> {
    const { busy, now } = this;
    const window = { from: Math.max(now, busy.from - NEARBY), until: busy.until + NEARBY };
    return (this.near ??= this.read(window));
  }

  allAhead(): Promise<Schedules> {
    return (this.all ??= this.read({ from: this.now, until: Infinity }));
  }

  private async read({ from, until }: Period): Promise<Schedules> {
    const { pool, now } = this;
    const ids = this.items.map(({ id }) => id);
    const rows = await this.db.query(
      readSchedules,
      ids,
      pool.id,
      new Date(now),
      new Date(from),
      boundOf(until),
    );
    return new Map(
      this.items.map((part, index) => {
        const movable = (rows[index]?.movable ?? []).map(([seq, start, end, busyEnd]) => ({
          seq,
          period: { from: start, until: end ?? Infinity },
          busy: { from: start, until: busyEnd ?? Infinity },
        }));
        return [
          part,
          { part, stock: part.stock, ...takenIn(rows[index], now, pool.rules.timeZone), movable },
        ];
      }),
    );
  }
}
