import { Injectable } from '@nestjs/common';
import { Database, Problem, statement } from '../../../platform/index.js';
import type { Claim } from '../../stock/claims/claim.js';
import { inHouse } from '../../stock/claims/liveness.js';
import { lastOf, stayStatus } from '../../stock/claims/stays.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';
import { ClaimPlacement } from '../planning/claim-placement.js';
import { afterAction, type DeskAction } from './attendance.js';
import { StayLocks } from './stay-locks.js';

/** A guest is on the first item of their stay from the check-in on, and on the last until the check-out. */
const occupancy = statement<[productId: string, now: Date], { name: string; isOverfull: boolean }>(`
  SELECT coalesce(name, sku, '') AS name, manage_stock AND stock < (
    SELECT coalesce(sum(quantity), 0) FROM claims c WHERE product_id = $1 AND ${inHouse('c')}
      AND (continues_id IS NULL OR lower(busy) <= $2) AND (NOT is_continued OR ends_at > $2)) AS "isOverfull"
  FROM products WHERE id = $1`);

/** Checks guests in and out. Call it in a transaction, with the booking's order locked if it has one. */
@Injectable()
export class AttendanceService {
  constructor(
    private readonly db: Database,
    private readonly locks: StayLocks,
    private readonly stock: StockService,
    private readonly placement: ClaimPlacement,
  ) {}

  async apply(claimId: string, action: DeskAction): Promise<void> {
    const { snapshot, claim, stay } = await this.locks.take(claimId);
    if (claim.status !== 'confirmed' && claim.status !== 'forfeited') throw noSuchBooking(claimId);
    let claims = afterAction(stay, action, snapshot.now);

    const hadEnded = ['checked_out', 'no_show'].includes(stayStatus(stay, snapshot.now));
    if (hadEnded) {
      const leeway = stay[0].pinned || stay[0].checkedOutAt ? 'others' : 'any';
      claims = await this.placement.place(
        snapshot,
        claims.map((part) => ({ claim: part, leeway })),
      );
    } else {
      await this.stock.rewrite(snapshot, claims);
    }
    if (action === 'check-in' || (hadEnded && lastOf(stay).checkedInAt))
      await this.requireVacant(snapshot, claims);
  }

  /** For a guest who has just been checked in, or moved while they are. */
  async requireVacant({ now }: LockedProducts, stay: readonly Claim[]): Promise<void> {
    const present = stay.find(({ until, isContinued }) => !isContinued || Number(until) > now);
    const item = present && (await this.db.one(occupancy, present.productId, new Date(now)));
    if (!item?.isOverfull) return;
    const detail = `Another guest is still checked in to ${item.name}. Check them out, or move this booking.`;
    throw new Problem('unit_occupied', detail, { product_id: present?.productId });
  }
}

export function noSuchBooking(id: string): Problem {
  return new Problem('booking_not_found', `There is no booking ${id}.`);
}
