import { Injectable } from '@nestjs/common';
import {
  Database,
  invalid,
  type ModelRef,
  momentOf,
  PlatformSettings,
  Problem,
  RestartTransaction,
  statement,
  toDate,
} from '../../../platform/index.js';
import { isClaimable, isUsablePart, type Sellable } from '../../rules/sellable.js';
import { openStay, type Stay, stayOf } from '../../rules/stay.js';
import { type Claim, CLAIM_COLUMNS } from '../../stock/claims/claim.js';
import { busyOf } from '../../stock/claims/claims-in-the-way.js';
import { claimById } from '../../stock/claims/claims.queries.js';
import { isLive, unended } from '../../stock/claims/liveness.js';
import { requireSellable } from '../../stock/snapshots/snapshot-reader.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';
import { LineStock } from '../planning/line-stock.js';
import { Planner } from '../planning/planner.js';
import { shortage } from '../planning/refusals.js';
import type { NewClaimDto, UpdateClaimDto } from './claims.dto.js';

/** Carts and orders make and release their own claims. */
const RESERVED_REFERENCES = ['cart', 'cart_item', 'order', 'order_item'];

const claimsByReference = statement<[productIds: string[], viaId: string, type: string, id: string], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE (product_id = ANY($1::uuid[]) OR via_id = $2)
    AND reference_type = $3 AND reference_id = $4 AND ${unended('c')}`);

/** What admins do to claims by hand: a booking by phone, a repair, a guest who changes rooms. */
@Injectable()
export class ManualClaimsService {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly planner: Planner,
    private readonly lines: LineStock,
    private readonly settings: PlatformSettings,
  ) {}

  create(productId: string, request: NewClaimDto): Promise<Claim[]> {
    const { quantity, reference = null, note } = request;
    if (reference && RESERVED_REFERENCES.includes(reference.type)) {
      throw invalid(
        'reference.type',
        `must not be ${reference.type}: carts and orders make their own claims`,
      );
    }
    return this.db.transaction(async () => {
      const snapshot = await this.stock.lock([productId]);
      const sellable = requireSellable(snapshot, productId);
      if (!isClaimable(sellable)) {
        throw new Problem(
          'no_own_stock',
          `${sellable.name} is of type ${sellable.type}, which has no stock.`,
        ).at('id');
      }
      const expiresAt = request.expires_at ? toDate(request.expires_at, sellable.rules.timeZone) : null;
      if (expiresAt && Number(expiresAt) <= snapshot.now)
        throw invalid('expires_at', 'must be in the future');

      return this.lines.claimUnpriced(
        snapshot,
        { sellable, stay: claimedStay(sellable, request, snapshot.now) },
        { quantity, currency: this.settings.SHOP_CURRENCY },
        { reference, expiresAt, note },
      );
    });
  }

  /** Moves a claim to another item of its pool, pins it, or both. */
  update(id: string, { product_id: itemId, pinned }: UpdateClaimDto): Promise<void> {
    return this.db.transaction(async () => {
      const { snapshot, claim } = await this.lockClaim(id);
      if (!isLive(claim, snapshot.now))
        throw new Problem('claim_not_live', `The claim ${id} is no longer live.`);
      if (itemId && itemId !== claim.productId) {
        await this.requireRoom(snapshot, claim, itemId);
        await this.stock.move(snapshot, [{ seq: claim.seq, toItemId: itemId }]);
      }
      if (pinned !== undefined) await this.stock.pin(snapshot, id, pinned);
    });
  }

  release(id: string): Promise<void> {
    return this.db.transaction(async () => {
      const { snapshot, claim } = await this.lockClaim(id);
      requireManual(claim.reference);
      await this.stock.release(snapshot, [claim]);
    });
  }

  releaseByReference(productId: string, reference: ModelRef): Promise<number> {
    requireManual(reference);
    return this.db.transaction(async () => {
      const snapshot = await this.stock.lock([productId]);
      const sellable = requireSellable(snapshot, productId);
      const ids = (sellable.kind === 'pool' ? sellable.parts : [sellable]).map(({ id }) => id);
      return this.stock.release(
        snapshot,
        await this.db.query(claimsByReference, ids, productId, reference.type, reference.id),
      );
    });
  }

  /** The claim is read twice: to learn what to lock, and again because it may have changed during the wait. */
  private async lockClaim(id: string): Promise<{ snapshot: LockedProducts; claim: Claim }> {
    const before = await this.db.first(claimById, id);
    if (!before) throw new Problem('claim_not_found', `There is no claim ${id}.`);
    const snapshot = await this.stock.lock([before.productId, before.viaId ?? before.productId]);
    const claim = await this.db.first(claimById, id);
    if (!claim) throw new RestartTransaction();
    return { snapshot, claim };
  }

  private async requireRoom({ sellables, now }: LockedProducts, claim: Claim, itemId: string): Promise<void> {
    const pool = sellables.get(claim.viaId ?? '');
    const item = pool?.kind === 'pool' && pool.parts.find((part) => part.id === itemId && isUsablePart(part));
    if (!pool || !item) {
      const detail =
        pool?.kind === 'pool'
          ? `${itemId} is no item that ${pool.name} uses.`
          : 'The claim was not made through a pool.';
      throw new Problem('not_in_pool', detail).at('product_id');
    }
    // The busy range already has its buffer, and what has passed of it needs no room.
    const { from, until } = busyOf(claim);
    const stay = { ...openStay(pool.rules, momentOf(Math.max(from, now))), until, bufferMinutes: 0 };
    const sellable: Sellable = { ...pool, ...item, rules: pool.rules, kind: 'single', parts: [] };
    const availability = await this.planner.read({ sellable, stay }, now);
    if (availability.own.free < claim.quantity)
      throw shortage(availability, claim.quantity, availability.own.free);
  }
}

/** A claim with no `from` starts now, and one with no `until` lasts until it is released. */
function claimedStay({ isDated, rules }: Sellable, { from, until }: NewClaimDto, now: number): Stay | null {
  if (!isDated && !from && !until) return null;
  return until ? stayOf(rules, from ?? momentOf(now), until) : openStay(rules, from ?? momentOf(now));
}

function requireManual(reference: ModelRef | null): void {
  if (!reference || !RESERVED_REFERENCES.includes(reference.type)) return;
  throw new Problem('claim_not_manual', 'To release this claim, change its cart or cancel its order.');
}
