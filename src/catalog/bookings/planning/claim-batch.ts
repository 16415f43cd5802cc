import { setImmediate } from 'node:timers/promises';
import { MINUTE } from '../../../platform/index.js';
import { candidatesOf, freeOf } from '../../pools/pool-allocation.js';
import { claimRows, type Holder } from '../../stock/claims/claim-rows.js';
import type { NewClaimRow } from '../../stock/claims/claims.queries.js';
import type { Allocation, Demand, Lot } from '../../rules/allocation.js';
import type { Sellable } from '../../rules/sellable.js';
import type { Planner, SellablePeriod } from './planner.js';
import {
  type PartAvailability,
  availabilityOf,
  type AvailabilitySnapshot,
  narrowedTo,
} from '../../rules/availability-snapshot.js';
import type { LockedProducts, StockService } from '../../stock/stock.service.js';

/** Each period brings all its claims, so memory sets these limits. */
const PERIODS_AT_ONCE = 25;
const PARTS_AT_ONCE = 500;

/** Beyond so many look-ups of an item and a period, it is quicker to read all that a pool has from the first to the last. */
const MAX_LOOKUPS = 15_000;

/**
 * Claims for many periods in turn, with two statements for a run of them rather than for each, which is how long
 * their products stay locked. It reads ahead and writes behind, and each snapshot counts what was claimed since its read.
 */
export class ClaimBatch {
  private next = 0;
  /** Read since the last write. */
  private ahead: AvailabilitySnapshot[] = [];
  /** Read before the first claim. They hold until a claim moves. */
  private wholePools: AvailabilitySnapshot[] = [];
  private readonly claimed: NewClaimRow[] = [];
  private written = 0;

  constructor(
    private readonly planner: Planner,
    private readonly stock: StockService,
    private readonly snapshot: LockedProducts,
    private readonly periods: readonly SellablePeriod[],
  ) {}

  /** Of the next period. */
  async read(demand: Demand): Promise<AvailabilitySnapshot> {
    const spans = this.next === 0 ? spansOf(this.periods) : [];
    if (spans.length > 0) this.wholePools = await this.planner.readAll(spans, this.snapshot.now);
    const availability = await this.readNext();
    this.next++;
    // A pool that has to rearrange itself reads its schedule from the table.
    if (availability.sellable.reassign && freeOf(candidatesOf(availability, demand)) < demand.quantity)
      this.write();
    return availability;
  }

  async claim(
    sellable: Sellable,
    moves: Allocation['moves'],
    lots: readonly (readonly [Lot, Holder])[],
  ): Promise<NewClaimRow[]> {
    if (moves.length > 0) [this.wholePools, this.ahead] = [[], []];
    await this.stock.move(this.snapshot, moves);
    const rows = lots.flatMap(([lot, holder]) => claimRows(sellable, lot, holder));
    for (const row of rows) this.claimed.push(row);
    return rows;
  }

  /** Call it after the last claim. */
  write(): void {
    this.stock.insertUnread(this.snapshot, this.claimed.slice(this.written));
    this.written = this.claimed.length;
    this.ahead = [];
  }

  /** With a statement or without, the server answers others between two periods. */
  private async readNext(): Promise<AvailabilitySnapshot> {
    const period = this.periods[this.next];
    const whole = period && this.wholePoolOf(period);
    await (whole || this.ahead.length > 0 ? setImmediate() : this.readAhead());
    if (whole && period.stay) return counting(this.claimed, narrowedTo(whole, period.stay));
    const read = this.ahead.shift();
    if (!read) throw new Error('The batch has no period left.');
    return counting(this.claimed.slice(this.written), read);
  }

  private async readAhead(): Promise<void> {
    this.write();
    let parts = 0;
    const run = this.periods
      .slice(this.next, this.next + PERIODS_AT_ONCE)
      .filter((period) => !this.wholePoolOf(period))
      .filter(({ sellable }, index) => (parts += sellable.parts.length) <= PARTS_AT_ONCE || index === 0);
    this.ahead = await this.planner.readAll(run, this.snapshot.now);
  }

  private wholePoolOf({ sellable, stay }: SellablePeriod): AvailabilitySnapshot | undefined {
    return stay ? this.wholePools.find((pool) => pool.sellable === sellable) : undefined;
  }
}

/** For each pool that is asked for very often, a window from its first stay to its last. */
function spansOf(periods: readonly SellablePeriod[]): SellablePeriod[] {
  return [...new Set(periods.map(({ sellable }) => sellable))].flatMap((sellable) => {
    const stays = periods.flatMap((period) => (period.sellable === sellable && period.stay) || []);
    if (sellable.kind !== 'pool' || stays.length * sellable.parts.length <= MAX_LOOKUPS) return [];
    const from = Math.min(...stays.map((stay) => stay.from));
    const until = Math.max(...stays.map((stay) => stay.until + stay.bufferMinutes * MINUTE));
    return { sellable, stay: stays[0] ?? null, window: { from, until } };
  });
}

function counting(rows: readonly NewClaimRow[], availability: AvailabilitySnapshot): AvailabilitySnapshot {
  if (rows.length === 0 || (availability.sellable.isDated && !availability.stay)) return availability;
  const claimedIds = new Set(rows.map((row) => row.product_id));
  const counted = (supply: PartAvailability): PartAvailability => {
    if (!claimedIds.has(supply.part.id)) return supply;
    const claims = rows
      .filter((row) => row.product_id === supply.part.id)
      .map((row) => ({
        from: Number(row.starts_at),
        until: Number(row.busy_until ?? Infinity),
        quantity: row.quantity,
      }));
    return availabilityOf(supply, { ...supply.load, claims: [...supply.load.claims, ...claims] });
  };
  return { ...availability, own: counted(availability.own), parts: availability.parts.map(counted) };
}
