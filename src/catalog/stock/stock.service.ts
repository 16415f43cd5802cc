import { Injectable } from '@nestjs/common';
import { Database, EventBus, type ModelRef, RestartTransaction } from '../../platform/index.js';
import type { Lot, Move } from './allocation.js';
import type { Claim } from './claim.js';
import * as queries from './claims.queries.js';
import type { NewClaimRow, SoldClaim } from './claims.queries.js';
import type { Hold } from './hold.js';
import { Ledger } from './ledger.js';
import { lockProducts } from './ledger.queries.js';
import type { Offer, Shelf } from './offer.js';
import { lockWithParts } from './offers.queries.js';
import { OffersService } from './offers.service.js';
import { boundOf } from './period.js';
import type { Adjustment, StockEntry } from './stock-entry.js';
import { ClaimsExpired, ClaimsReassigned } from './stock.events.js';

/** Products that nobody else can claim until this transaction ends. Its `now` was read after the wait. */
export interface LockedShelf extends Shelf {
  readonly isLocked: true;
}

/** Whom claims are for. With `expiresAt` they are held, and otherwise confirmed. */
export interface Holder {
  readonly reference: ModelRef | null;
  readonly lineId?: string;
  readonly expiresAt: Date | null;
  readonly note?: string | null;
}

/** Where the holds of a line go, and until when. With no `expiresAt` they keep their own. */
export interface Handover {
  readonly lineId: string;
  readonly to: { readonly reference: ModelRef; readonly lineId: string; readonly expiresAt: Date | null };
}

export interface SoldLine {
  readonly id: string;
  readonly productId: string;
  readonly quantity: number;
}

/**
 * Every change to claims or stock goes through here. A caller opens a transaction, locks its cart or order,
 * calls `lock` once with every product concerned, plans with the `Planner`, and then writes.
 */
@Injectable()
export class StockService {
  constructor(
    private readonly db: Database,
    private readonly offers: OffersService,
    private readonly ledger: Ledger,
    private readonly events: EventBus,
  ) {}

  /** Locks the products with their items and components, and then reads them and the clock. */
  async lock(productIds: readonly string[]): Promise<LockedShelf> {
    if (!this.db.inTransaction) throw new Error('Stock can only be locked inside a transaction.');
    const locked = new Set((await this.db.query(lockWithParts, [...productIds])).map(({ id }) => id));
    const shelf = await this.offers.read(productIds);
    // A part that was added during the wait can't be locked now without breaking the order.
    for (const offer of shelf.offers.values()) {
      if (![offer, ...offer.parts].every(({ id }) => locked.has(id))) throw new RestartTransaction();
    }
    return { ...shelf, isLocked: true };
  }

  /** Writes a plan that was made from this shelf: first its moves, then each lot's claims. */
  async claim(
    shelf: LockedShelf,
    offer: Offer,
    moves: readonly Move[],
    lots: readonly (readonly [Lot, Holder])[],
  ): Promise<Claim[]> {
    await this.move(shelf, moves);
    const rows = lots.flatMap(([lot, holder]) => claimRows(offer, lot, holder));
    return this.db.query(queries.insertClaims, JSON.stringify(rows), new Date(shelf.now));
  }

  async move(_shelf: LockedShelf, moves: readonly Move[]): Promise<void> {
    if (moves.length === 0) return;
    const items = moves.map(({ toItemId }) => toItemId);
    const moved = await this.db.query(
      queries.moveClaims,
      moves.map(({ seq }) => seq),
      items,
    );
    await this.events.emit(new ClaimsReassigned(moved));
  }

  async pin(_shelf: LockedShelf, claimId: string, pinned: boolean): Promise<void> {
    await this.db.query(queries.pinClaim, claimId, pinned);
  }

  /** The held, confirmed and fulfilled claims of carts' or orders' lines. A held one may have lapsed. */
  async claimsOf(lineIds: readonly string[]): Promise<Claim[]> {
    return lineIds.length > 0 ? this.db.query(queries.claimsOfLines, [...lineIds]) : [];
  }

  /** Ends held and confirmed claims, and returns how many were still standing. */
  async release({ now }: LockedShelf, claims: readonly Pick<Claim, 'id'>[]): Promise<number> {
    if (claims.length === 0) return 0;
    const ended = await this.db.query(
      queries.endClaims,
      claims.map(({ id }) => id),
      new Date(now),
    );
    const expired = ended.filter(({ status }) => status === 'expired');
    if (expired.length > 0) await this.events.emit(new ClaimsExpired(expired));
    return ended.length - expired.length;
  }

  /** Gives back some of the claims' units. Each comes with the quantity that it keeps. */
  async shrink(_shelf: LockedShelf, claims: readonly Pick<Claim, 'id' | 'quantity'>[]): Promise<void> {
    await this.db.query(
      queries.shrinkClaims,
      claims.map(({ id }) => id),
      claims.map(({ quantity }) => quantity),
    );
  }

  /** Gives live holds a new expiry. A lapsed one is never brought back. */
  async extend({ now }: LockedShelf, holds: readonly Pick<Hold, 'id' | 'expiresAt'>[]): Promise<void> {
    if (holds.length === 0) return;
    const expiries = holds.map(({ expiresAt }) => new Date(expiresAt));
    await this.db.query(
      queries.extendHolds,
      holds.map(({ id }) => id),
      expiries,
      new Date(now),
    );
  }

  /** Passes a line's live holds to another line, with no moment unheld. */
  async handOver({ now }: LockedShelf, handovers: readonly Handover[]): Promise<void> {
    if (handovers.length === 0) return;
    await this.db.query(
      queries.rehomeHolds,
      handovers.map(({ lineId }) => lineId),
      handovers.map(({ to }) => to.lineId),
      handovers.map(({ to }) => to.reference.type),
      handovers.map(({ to }) => to.reference.id),
      handovers.map(({ to }) => to.expiresAt),
      new Date(now),
    );
  }

  /** Confirms the lines' live holds. Goods leave the ledger and count as sold; bookings stay claimed. */
  async sell({ now }: LockedShelf, lines: readonly SoldLine[]): Promise<void> {
    const claims = await this.db.query(
      queries.confirmHolds,
      lines.map(({ id }) => id),
      new Date(now),
    );
    await this.record(
      'sale',
      claims.filter(({ status }) => status === 'fulfilled'),
      lines,
    );
  }

  /** Puts the lines' sold goods back. Goods that have already returned are left alone. */
  async returnGoods(_shelf: LockedShelf, lines: readonly SoldLine[]): Promise<void> {
    await this.record(
      'return',
      await this.db.query(
        queries.unfulfil,
        lines.map(({ id }) => id),
      ),
      lines,
    );
  }

  /** Appends to the products' ledgers, all or none. It takes the lock itself. */
  adjust(adjustments: readonly Adjustment[]): Promise<StockEntry[]> {
    return this.db.transaction(async () => {
      await this.ledger.lockAndCheck(adjustments);
      return this.ledger.append(adjustments);
    });
  }

  async adjustOne(adjustment: Adjustment): Promise<StockEntry> {
    const [entry] = await this.adjust([adjustment]);
    if (!entry) throw new Error('The ledger took no entry.');
    return entry;
  }

  /** Marks some lapsed holds as expired, and returns how many. They stopped counting when they lapsed. */
  expireLapsed(limit: number): Promise<number> {
    return this.db.transaction(async () => {
      const lapsed = await this.db.query(queries.lapsedHolds, limit);
      if (lapsed.length === 0) return 0;
      // A checkout that read the clock just before the lapse may still be confirming one of them.
      await this.db.query(
        lockProducts,
        lapsed.map(({ productId }) => productId),
      );
      const expired = await this.db.query(
        queries.expireHolds,
        lapsed.map(({ id }) => id),
      );
      if (expired.length > 0) await this.events.emit(new ClaimsExpired(expired));
      return expired.length;
    });
  }

  private async record(
    type: 'sale' | 'return',
    goods: SoldClaim[],
    lines: readonly SoldLine[],
  ): Promise<void> {
    const entries = goods.filter(({ inLedger }) => inLedger);
    await this.ledger.append(
      entries.map(({ id, productId, quantity, reference }) => ({
        productId,
        type,
        quantity,
        reference,
        claimId: id,
      })),
    );
    const poolsAndBundles = lines.filter(({ id }) =>
      goods.some(({ lineId, viaId }) => viaId && lineId === id),
    );
    await this.ledger.countSales([...goods, ...poolsAndBundles], type === 'sale' ? 1 : -1);
  }
}

/** A pool makes one claim a unit, so that each can move or be pinned by itself. */
function claimRows(offer: Offer, { shares }: Lot, holder: Holder): NewClaimRow[] {
  return shares.flatMap(({ need, quantity }) => {
    const row = {
      product_id: need.part.id,
      via_id: offer.kind === 'single' ? null : offer.id,
      quantity: offer.kind === 'pool' ? 1 : quantity,
      starts_at: new Date(need.period.from),
      ends_at: boundOf(need.period.until),
      busy_until: boundOf(need.busy.until),
      expires_at: holder.expiresAt,
      reference_type: holder.reference?.type ?? null,
      reference_id: holder.reference?.id ?? null,
      line_id: holder.lineId ?? null,
      note: holder.note ?? null,
    };
    return Array<NewClaimRow>(quantity / row.quantity).fill(row);
  });
}
