import { setImmediate } from 'node:timers/promises';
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
} from '../../rules/availability-snapshot.js';
import type { LockedProducts, StockService } from '../../stock/stock.service.js';

/** Each period brings all its claims, so memory sets these limits. */
const PERIODS_AT_ONCE = 25;
const PARTS_AT_ONCE = 500;

/**
 * Claims for many periods in turn, with two statements for a run of them rather than for each, which is how long
 * their products stay locked. It reads ahead and writes behind, and each snapshot counts the claims not yet written.
 */
export class ClaimBatch {
  private next = 0;
  /** Read since the last write. */
  private ahead: AvailabilitySnapshot[] = [];
  private unwritten: NewClaimRow[] = [];

  constructor(
    private readonly planner: Planner,
    private readonly stock: StockService,
    private readonly snapshot: LockedProducts,
    private readonly periods: readonly SellablePeriod[],
  ) {}

  /** Of the next period. */
  async read(demand: Demand): Promise<AvailabilitySnapshot> {
    // Either way the server answers others between two periods.
    await (this.ahead.length === 0 ? this.readAhead() : setImmediate());
    const read = this.ahead.shift();
    if (!read) throw new Error('The batch has no period left.');
    this.next++;
    const availability = this.withUnwritten(read);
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
    await this.stock.move(this.snapshot, moves);
    const rows = lots.flatMap(([lot, holder]) => claimRows(sellable, lot, holder));
    this.unwritten = this.unwritten.concat(rows);
    return rows;
  }

  /** Call it after the last claim. */
  write(): void {
    this.stock.insertUnread(this.snapshot, this.unwritten);
    this.unwritten = [];
    this.ahead = [];
  }

  private async readAhead(): Promise<void> {
    this.write();
    let parts = 0;
    const run = this.periods
      .slice(this.next, this.next + PERIODS_AT_ONCE)
      .filter(({ sellable }, index) => (parts += sellable.parts.length) <= PARTS_AT_ONCE || index === 0);
    this.ahead = await this.planner.readAll(run, this.snapshot.now);
  }

  private withUnwritten(availability: AvailabilitySnapshot): AvailabilitySnapshot {
    if (this.unwritten.length === 0 || (availability.sellable.isDated && !availability.stay))
      return availability;
    const counted = (supply: PartAvailability): PartAvailability => {
      const claims = this.unwritten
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
}
