import { Injectable } from '@nestjs/common';
import {
  camelCased,
  Database,
  EventBus,
  type ModelRef,
  RestartTransaction,
  validate,
} from '../../platform/index.js';
import type { ClaimMove } from '../rules/allocation.js';
import type { ProductSnapshot } from '../rules/sellable.js';
import type { Claim } from './claims/claim.js';
import * as queries from './claims/claims.queries.js';
import type { Hold } from './claims/hold.js';
import { Ledger } from './ledger/ledger.js';
import { type NewAdjustment, ProductAdjustment } from './ledger/ledger.dto.js';
import { lockProducts } from './ledger/ledger.queries.js';
import type { SoldLine, StockEntry } from './ledger/stock-entry.js';
import { lockWithParts } from './snapshots/sellables.queries.js';
import { SnapshotReader } from './snapshots/snapshot-reader.js';
import { ClaimsExpired, ClaimsReassigned, type MovedClaim, RoomMayBeFree } from './stock.events.js';

/** Products that nobody else can claim until this transaction ends. Its `now` was read after the wait. */
export interface LockedProducts extends ProductSnapshot {
  readonly isLocked: true;
  /** Whether some channel's stay is waiting for room. */
  readonly shopHasConflicts: boolean;
}

/** Where the holds of a line go, and until when. With no `expiresAt` they keep their own. */
export interface Handover {
  readonly lineId: string;
  readonly to: { readonly reference: ModelRef; readonly lineId: string; readonly expiresAt: Date | null };
}

/**
 * Every change to claims or stock goes through here. A caller opens a transaction, locks its cart or order,
 * calls `lock` once with every product concerned, plans with the `Planner`, and then writes.
 */
@Injectable()
export class StockService {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly ledger: Ledger,
    private readonly events: EventBus,
  ) {}

  /** Appends to the products' ledgers, all or none. It takes the lock itself. */
  async adjust(given: readonly NewAdjustment[]): Promise<StockEntry[]> {
    const adjustments = given.map((adjustment) => camelCased(validate(ProductAdjustment, adjustment)));
    return this.db.transaction(async () => {
      await this.ledger.lockAndCheck(adjustments);
      return this.ledger.append(adjustments);
    });
  }

  async adjustOne(productId: string, adjustment: Omit<NewAdjustment, 'product_id'>): Promise<StockEntry> {
    const [entry] = await this.adjust([{ ...adjustment, product_id: productId }]);
    if (!entry) throw new Error('The ledger took no entry.');
    return entry;
  }

  /** @internal Locks the products with their items and components, and then reads them and the clock. */
  async lock(productIds: readonly string[]): Promise<LockedProducts> {
    const [rows, snapshot] = await Promise.all([
      this.db.lockRows(productIds, lockWithParts, [...productIds]),
      this.snapshots.read(productIds),
    ]);
    const locked = new Set(rows.map(({ id }) => id));
    // A part that was added during the wait can't be locked now without breaking the order.
    for (const sellable of snapshot.sellables.values()) {
      if (![sellable, ...sellable.parts].every(({ id }) => locked.has(id))) throw new RestartTransaction();
    }
    return { ...snapshot, isLocked: true, shopHasConflicts: rows[0]?.shopHasConflicts ?? false };
  }

  /** @internal For a plan that was made from this snapshot, after its moves. */
  insert({ now }: LockedProducts, rows: readonly queries.NewClaimRow[]): Promise<Claim[]> {
    return this.db.query(queries.insertClaims, JSON.stringify(rows), new Date(now));
  }

  /** @internal The same, for a caller that doesn't need the claims back. */
  insertUnread({ now }: LockedProducts, rows: readonly queries.NewClaimRow[]): void {
    if (rows.length > 0) this.db.defer(queries.insertClaims, JSON.stringify(rows), new Date(now));
  }

  /** @internal */
  async move(_snapshot: LockedProducts, moves: readonly ClaimMove[]): Promise<void> {
    if (moves.length === 0) return;
    const [seqs, itemIds] = [moves.map(({ seq }) => seq), moves.map(({ toItemId }) => toItemId)];
    const moved = await this.db.query(queries.moveClaims, seqs, itemIds);
    await this.events.emit(new ClaimsReassigned(moved));
  }

  /** @internal Stores the claims as they are given. Whatever takes more room than before must have been planned for. */
  async rewrite(
    { shopHasConflicts }: LockedProducts,
    claims: readonly Claim[],
    moved: readonly MovedClaim[] = [],
  ): Promise<void> {
    if (claims.length > 0) await this.db.query(queries.rewriteClaims, JSON.stringify(claims));
    if (moved.length > 0) await this.events.emit(new ClaimsReassigned(moved));
    if (shopHasConflicts && claims.length > 0) await this.events.emit(new RoomMayBeFree(claims));
  }

  /** @internal The claims of carts' or orders' lines that are neither released nor expired. A held one may have lapsed. */
  async claimsOf(lineIds: readonly string[]): Promise<Claim[]> {
    return lineIds.length > 0 ? this.db.query(queries.claimsOfLines, [...lineIds]) : [];
  }

  /** @internal Ends held and confirmed claims, and returns how many were still standing. */
  async release(
    { now, shopHasConflicts }: LockedProducts,
    claims: readonly Pick<Claim, 'id'>[],
  ): Promise<number> {
    if (claims.length === 0) return 0;
    const ended = await this.db.query(queries.endClaims, idsOf(claims), new Date(now));
    const expired = ended.filter(({ status }) => status === 'expired');
    if (expired.length > 0) await this.events.emit(new ClaimsExpired(expired));
    // No cart ever stands in a channel's way.
    if (shopHasConflicts && ended.some(({ reference }) => reference?.type !== 'cart_item'))
      await this.events.emit(new RoomMayBeFree(ended));
    return ended.length - expired.length;
  }

  /** @internal Ends holds as if their time had run out just now, and returns how many. */
  async lapse({ now }: LockedProducts, holds: readonly Pick<Claim, 'id'>[]): Promise<number> {
    const expired = await this.db.query(queries.lapseHolds, idsOf(holds), new Date(now));
    if (expired.length > 0) await this.events.emit(new ClaimsExpired(expired));
    return expired.length;
  }

  /** @internal Gives back some of the claims' units. Each comes with the quantity that it keeps. */
  async shrink(_snapshot: LockedProducts, claims: readonly Pick<Claim, 'id' | 'quantity'>[]): Promise<void> {
    const quantities = claims.map(({ quantity }) => quantity);
    await this.db.query(queries.shrinkClaims, idsOf(claims), quantities);
  }

  /** @internal Gives live holds a new expiry. A lapsed one is never brought back. */
  extend({ now }: LockedProducts, holds: readonly Pick<Hold, 'id' | 'expiresAt'>[]): void {
    if (holds.length === 0) return;
    const expiries = holds.map(({ expiresAt }) => new Date(expiresAt));
    this.db.defer(queries.extendHolds, idsOf(holds), expiries, new Date(now));
  }

  /** @internal Passes a line's live holds to another line, with no moment unheld. */
  handOver({ now }: LockedProducts, handovers: readonly Handover[]): void {
    if (handovers.length === 0) return;
    this.db.defer(
      queries.rehomeHolds,
      handovers.map(({ lineId }) => lineId),
      handovers.map(({ to }) => to.lineId),
      handovers.map(({ to }) => to.reference.type),
      handovers.map(({ to }) => to.reference.id),
      handovers.map(({ to }) => to.expiresAt),
      new Date(now),
    );
  }

  /** @internal Confirms the lines' live holds. Goods leave the ledger and count as sold; bookings stay claimed. */
  async sell({ now }: LockedProducts, lines: readonly SoldLine[]): Promise<void> {
    const claims = await this.db.query(queries.confirmHolds, idsOf(lines), new Date(now));
    const goods = claims.filter(({ status }) => status === 'fulfilled');
    await this.ledger.recordGoods('sale', goods, lines);
  }

  /** @internal Puts sold goods back. Each line comes with the quantity that returns, and each claim with the one that it keeps. */
  async returnGoods(
    _snapshot: LockedProducts,
    lines: readonly SoldLine[],
    claims: readonly Pick<Claim, 'id' | 'quantity'>[],
  ): Promise<void> {
    if (claims.length === 0) return;
    const returned = await this.db.query(
      queries.unfulfil,
      idsOf(claims),
      claims.map(({ quantity }) => quantity),
    );
    await this.ledger.recordGoods(
      'return',
      returned.map((claim) => ({ ...claim, quantity: claim.returned })),
      lines,
    );
  }

  /** @internal Marks some lapsed holds as expired, and returns how many. They stopped counting when they lapsed. */
  expireLapsed(limit: number): Promise<number> {
    return this.db.transaction(async () => {
      const lapsed = await this.db.query(queries.lapsedHolds, limit);
      if (lapsed.length === 0) return 0;
      // A checkout that read the clock just before the lapse may still be confirming one of them.
      const productIds = lapsed.map(({ productId }) => productId);
      await this.db.query(lockProducts, productIds);
      const expired = await this.db.query(queries.expireHolds, idsOf(lapsed));
      if (expired.length > 0) await this.events.emit(new ClaimsExpired(expired));
      return expired.length;
    });
  }
}

function idsOf(things: readonly { id: string }[]): string[] {
  return things.map(({ id }) => id);
}
