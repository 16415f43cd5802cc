import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/index.js';
import type { Stay } from '../../rules/stay.js';
import { allocatePool, candidatesOf } from '../../pools/pool-allocation.js';
import { type Purpose, Reassigner } from '../../pools/reassigner.js';
import { allocate, type Allocation, type Demand } from '../../rules/allocation.js';
import { readLoads, takenIn } from '../../stock/snapshots/loads.queries.js';
import type { Load } from '../../rules/free-units.js';
import type { Sellable } from '../../rules/sellable.js';
import type { Period } from '../../rules/period.js';
import {
  needsOf,
  availabilityOf,
  type AvailabilitySnapshot,
  undatedAvailability,
} from '../../rules/availability-snapshot.js';

export interface SellablePeriod {
  readonly sellable: Sellable;
  readonly stay: Stay | null;
  /** Also load the claims of this period, for a calendar. */
  readonly window?: Period;
}

/**
 * Fetches what the pure rules need and applies them. Quotes, carts, checkout and manual claims all plan
 * here, which is why they agree. A plan can be relied on only while its products are locked.
 */
@Injectable()
export class Planner {
  constructor(
    private readonly db: Database,
    private readonly reassigner: Reassigner,
  ) {}

  async read(asked: SellablePeriod, now: number): Promise<AvailabilitySnapshot> {
    const [availability] = await this.readAll([asked], now);
    if (!availability) throw new Error('No availability was read.');
    return availability;
  }

  /** In one statement, however many there are. */
  async readAll(periods: readonly SellablePeriod[], now: number): Promise<AvailabilitySnapshot[]> {
    const asked = periods.map((asked) => ({
      ...asked,
      needs: needsOf(asked.sellable, asked.stay, now),
    }));
    const windows = asked.flatMap(({ needs, window }) =>
      needs.map(({ part, busy }) => ({
        id: part.id,
        from: Math.min(busy.from, window?.from ?? Infinity),
        until: Math.max(busy.until, window?.until ?? -Infinity),
      })),
    );
    const rows = await this.db.query(
      readLoads,
      windows.map(({ id }) => id),
      windows.map(({ from }) => from),
      windows.map(({ until }) => (until === Infinity ? null : until)),
      new Date(now),
    );

    let next = 0;
    return asked.map(({ sellable, stay, needs: [own, ...parts] }) => {
      if (sellable.isDated && !stay) {
        next += 1 + parts.length;
        return undatedAvailability(sellable, now);
      }
      const takenNext = (): Omit<Load, 'stock'> => takenIn(rows[next++], now, sellable.rules.timeZone);
      const { claims, closures } = takenNext();
      // Seats are sold at a moment, so a blackout stops their sale only while it lasts.
      const ownSupply = availabilityOf(own, {
        claims,
        closures: stay ? closures : closures.filter(({ from }) => from <= now),
      });
      return {
        sellable,
        stay,
        now,
        own: ownSupply,
        parts: parts.map((need) => availabilityOf(need, takenNext())),
      };
    });
  }

  /** It asks the database again only if a pool has to rearrange itself. */
  async allocate(
    availability: AvailabilitySnapshot,
    demand: Demand,
    purpose: Purpose = 'claim',
  ): Promise<Allocation> {
    if (availability.sellable.kind !== 'pool') return allocate(availability, demand);
    const candidates = candidatesOf(availability, demand);
    return allocatePool(
      availability,
      demand,
      candidates,
      await this.reassigner.plan(availability, candidates, demand.quantity, purpose),
    );
  }
}
