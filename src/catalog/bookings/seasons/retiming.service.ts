import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { In, MoreThan } from 'typeorm';
import { Database, EventBus } from '../../../platform/index.js';
import { type Retime, retiming } from '../../rules/retiming.js';
import { itemsOf } from '../../rules/sellable.js';
import type { Claim } from '../../stock/claims/claim.js';
import { ClaimGuard } from '../../stock/claims/claim-guard.js';
import { claimsAheadOn } from '../../stock/claims/claims.queries.js';
import { bookedEnd, endingAt } from '../../stock/claims/stays.js';
import { SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';
import { Blackout } from './blackout.entity.js';
import { BookingsRetimed } from './bookings-retimed.js';

interface Timed {
  readonly id: string;
  readonly bookingCheckIn: string | null;
  readonly bookingCheckOut: string | null;
}

/** Keeps claims and blackouts on their nights when a product's check-in and check-out times change. */
@Injectable()
export class RetimingService {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly snapshots: SnapshotReader,
    private readonly guard: ClaimGuard,
    private readonly events: EventBus,
  ) {}

  /** `write` stores the changes to these locked products. It throws a 409 if what has moved doesn't fit. */
  async around<Result>(
    changes: readonly (readonly [Timed, Timed])[],
    write: () => Promise<Result>,
  ): Promise<Result> {
    const ids = changes.flatMap(([a, b]) =>
      a.bookingCheckIn === b.bookingCheckIn && a.bookingCheckOut === b.bookingCheckOut ? [] : a.id,
    );
    if (ids.length === 0) return write();

    // A pool's items may go by its times.
    const locked = await this.stock.lock(ids);
    const concerned = [...ids, ...[...locked.sellables.values()].flatMap(itemsOf).map(({ id }) => id)];
    const before = await this.snapshots.read(concerned);
    const result = await write();
    const after = { ...locked, ...(await this.snapshots.read(concerned)) };

    const retimes = new Map<string, Retime>();
    for (const { id, rules } of before.sellables.values()) {
      const current = after.sellables.get(id)?.rules;
      if (current && !isDeepStrictEqual(rules.checkTimes, current.checkTimes))
        retimes.set(id, retiming(rules, current, after.now));
    }
    await this.move(after, retimes);
    return result;
  }

  private async move(snapshot: LockedProducts, retimes: ReadonlyMap<string, Retime>): Promise<void> {
    const [ids, now] = [[...snapshot.sellables.keys()], new Date(snapshot.now)];
    const claims = (await this.db.query(claimsAheadOn, ids, now)).flatMap((claim) => retimed(claim, retimes));
    await this.stock.rewrite(snapshot, claims);

    const table = this.db.repository(Blackout);
    const blackouts = await table.findBy({ productId: In(ids), endsAt: MoreThan(now) });
    for (const blackout of blackouts) {
      const period = retimes.get(blackout.productId)?.({
        from: Number(blackout.startsAt),
        until: Number(blackout.endsAt),
      });
      if (period)
        Object.assign(blackout, { startsAt: new Date(period.from), endsAt: new Date(period.until) });
    }
    await table.save(blackouts);

    await this.guard.requireFitting(
      snapshot,
      blackouts,
      'would be claimed beyond its stock, or while it is closed, at the new times.',
    );
    await this.events.emit(new BookingsRetimed(retimes));
  }
}

/** A guest who has left or never came has the booked period moved, to which they would come back. */
function retimed(claim: Claim, retimes: ReadonlyMap<string, Retime>): Claim[] {
  const booked = { from: Number(claim.from), until: bookedEnd(claim) };
  const period = retimes.get(claim.viaId ?? claim.productId)?.(booked);
  if (!period) return [];
  const bookedUntil = claim.bookedUntil && new Date(period.until);
  if (claim.checkedOutAt && claim.status === 'confirmed') return [{ ...claim, bookedUntil }];
  return [{ ...endingAt(claim, period.until), from: new Date(period.from), bookedUntil }];
}
