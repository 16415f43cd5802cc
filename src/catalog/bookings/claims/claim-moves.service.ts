import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Temporal } from 'temporal-polyfill';
import { type Actor, Database, EventBus, invalid, type Moment, Problem } from '../../../platform/index.js';
import type { Sellable } from '../../rules/sellable.js';
import { dateAt, dayNumber, localText, periodOfDates } from '../../rules/stay.js';
import type { Claim } from '../../stock/claims/claim.js';
import { isLive } from '../../stock/claims/liveness.js';
import { endingAt, linked } from '../../stock/claims/stays.js';
import { requireSellable } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';
import { ClaimPlacement, requireItemOf } from '../planning/claim-placement.js';
import { AttendanceService } from './attendance.service.js';
import type { UpdateClaimDto } from './claims.dto.js';
import { type LockedStay, StayLocks } from './stay-locks.js';

/** Staff have moved a guest to another item, from some date on. */
export class GuestMoved {
  constructor(
    readonly reference: Claim['reference'],
    /** Where to and from when, in words. */
    readonly note: string,
    readonly actor: Actor,
  ) {}
}

/** Moves and pins claims by hand. */
@Injectable()
export class ClaimMovesService {
  constructor(
    private readonly db: Database,
    private readonly locks: StayLocks,
    private readonly stock: StockService,
    private readonly placement: ClaimPlacement,
    private readonly attendance: AttendanceService,
    private readonly events: EventBus,
  ) {}

  /** Gives the id of the claim that is on the item afterwards, which is a new one if the earlier nights stay. */
  update(id: string, { product_id: itemId, from, pinned }: UpdateClaimDto, actor: Actor): Promise<string> {
    if (from && !itemId) throw invalid('product_id', 'is required with from');
    return this.db.transaction(async () => {
      const locked = await this.locks.take(id);
      const { snapshot, claim } = locked;
      if (!isLive(claim, snapshot.now) || claim.checkedOutAt)
        throw new Problem('claim_not_live', `The claim ${id} is no longer live.`);
      if (pinned === false && claim.checkedInAt)
        throw new Problem(
          'booking_move_not_allowed',
          'A guest who has checked in stays pinned. Undo the check-in first.',
        );
      const changes = pinned === undefined ? {} : { pinned, pinnedBefore: pinned };
      if (!itemId || itemId === claim.productId) {
        await this.stock.rewrite(snapshot, [{ ...claim, ...changes }]);
        return id;
      }

      const item = requireItemOf(snapshot.sellables.get(claim.viaId ?? ''), itemId, 'product_id');
      const pool = requireSellable(snapshot, claim.viaId ?? '');
      const rest = from ? await this.split(locked, pool, from) : claim;
      const placed = await this.placement.place(snapshot, [
        { claim: { ...rest, ...changes }, itemId, leeway: 'none' },
      ]);
      if (claim.checkedInAt && (rest === claim || Number(rest.from) <= snapshot.now))
        await this.attendance.requireVacant(snapshot, placed);
      const note = `To ${item.name}, from ${localText(Number(rest.from), pool.rules.timeZone)}.`;
      if (from) await this.events.emit(new GuestMoved(rest.reference, note, actor));
      return rest.id;
    });
  }

  /** Leaves the claim its earlier nights, and gives the rest as one that isn't stored yet. With none to leave, it gives the claim. */
  private async split(
    { snapshot, claim, stay }: LockedStay,
    { rules }: Sellable,
    from: Moment,
  ): Promise<Claim> {
    const { from: arrival, until: departure } = periodOfDates(rules, from, from);
    const isFirstDate =
      from instanceof Temporal.PlainDate && dayNumber(from) === dayNumber(dateAt(claim.from, rules.timeZone));
    if (isFirstDate || departure <= Number(claim.from)) return claim;
    if (arrival >= Number(claim.until ?? Infinity)) throw invalid('from', "must be before the claim's end");
    if (claim.status !== 'confirmed') throw invalid('from', 'is only for a confirmed claim');

    const rest = { ...claim, id: randomUUID(), from: new Date(arrival), createdAt: new Date(snapshot.now) };
    const claims = linked(
      stay.flatMap((part) => (part === claim ? [endingAt(claim, departure), rest] : part)),
    );
    await this.stock.rewrite(
      snapshot,
      claims.filter(({ id }) => id !== rest.id),
    );
    return claims.find(({ id }) => id === rest.id) ?? rest;
  }
}
