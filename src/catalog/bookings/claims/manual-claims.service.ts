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
import { openStay, type Stay, stayOf } from '../../rules/stay.js';
import { isClaimable, isUsablePart, type Offer } from '../../rules/offer.js';
import { requireOffer } from '../../stock/snapshots/offers.service.js';
import { Planner } from '../planning/planner.js';
import { shortage } from '../planning/refusals.js';
import { type LockedShelf, StockService } from '../../stock/stock.service.js';
import { type Claim, CLAIM_COLUMNS, isLive } from '../../stock/claims/claim.js';
import { busyOf } from '../../stock/claims/claims-in-the-way.js';
import type { NewClaimDto, UpdateClaimDto } from './claims.dto.js';
import { claimById } from '../../stock/claims/claims.queries.js';

/** Carts and orders make and release their own claims. */
const RESERVED_REFERENCES = ['cart', 'cart_item', 'order', 'order_item'];

const claimsByReference = statement<[productIds: string[], viaId: string, type: string, id: string], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE (product_id = ANY($1::uuid[]) OR via_id = $2)
    AND reference_type = $3 AND reference_id = $4 AND status IN ('held', 'confirmed')`);

/** What admins do to claims by hand: a booking by phone, a repair, a guest who changes rooms. */
@Injectable()
export class ManualClaimsService {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly planner: Planner,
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
      const shelf = await this.stock.lock([productId]);
      const offer = requireOffer(shelf, productId);
      if (!isClaimable(offer)) {
        throw new Problem('no_own_stock', `${offer.name} is of type ${offer.type}, which has no stock.`).at(
          'id',
        );
      }
      const expiresAt = request.expires_at ? toDate(request.expires_at, offer.rules.timeZone) : null;
      if (expiresAt && Number(expiresAt) <= shelf.now) throw invalid('expires_at', 'must be in the future');

      const survey = await this.planner.survey(
        { offer, stay: claimedStay(offer, request, shelf.now) },
        shelf.now,
      );
      const { available, lots, moves } = await this.planner.allocate(survey, {
        quantity,
        currency: this.settings.SHOP_CURRENCY,
        needsNoPrice: true,
      });
      if (available < quantity) throw shortage(survey, quantity, available);
      return this.stock.claim(
        shelf,
        offer,
        moves,
        lots.map((lot) => [lot, { reference, expiresAt, note }]),
      );
    });
  }

  /** Moves a claim to another item of its pool, pins it, or both. */
  update(id: string, { product_id: itemId, pinned }: UpdateClaimDto): Promise<void> {
    return this.db.transaction(async () => {
      const { shelf, claim } = await this.lockClaim(id);
      if (!isLive(claim, shelf.now))
        throw new Problem('claim_not_live', `The claim ${id} is no longer live.`);
      if (itemId && itemId !== claim.productId) {
        await this.requireRoom(shelf, claim, itemId);
        await this.stock.move(shelf, [{ seq: claim.seq, toItemId: itemId }]);
      }
      if (pinned !== undefined) await this.stock.pin(shelf, id, pinned);
    });
  }

  release(id: string): Promise<void> {
    return this.db.transaction(async () => {
      const { shelf, claim } = await this.lockClaim(id);
      requireManual(claim.reference);
      await this.stock.release(shelf, [claim]);
    });
  }

  releaseByReference(productId: string, reference: ModelRef): Promise<number> {
    requireManual(reference);
    return this.db.transaction(async () => {
      const shelf = await this.stock.lock([productId]);
      const offer = requireOffer(shelf, productId);
      const ids = (offer.kind === 'pool' ? offer.parts : [offer]).map(({ id }) => id);
      return this.stock.release(
        shelf,
        await this.db.query(claimsByReference, ids, productId, reference.type, reference.id),
      );
    });
  }

  /** The claim is read twice: to learn what to lock, and again because it may have changed during the wait. */
  private async lockClaim(id: string): Promise<{ shelf: LockedShelf; claim: Claim }> {
    const before = await this.db.first(claimById, id);
    if (!before) throw new Problem('claim_not_found', `There is no claim ${id}.`);
    const shelf = await this.stock.lock([before.productId, before.viaId ?? before.productId]);
    const claim = await this.db.first(claimById, id);
    if (!claim) throw new RestartTransaction();
    return { shelf, claim };
  }

  private async requireRoom({ offers, now }: LockedShelf, claim: Claim, itemId: string): Promise<void> {
    const pool = offers.get(claim.viaId ?? '');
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
    const offer: Offer = { ...pool, ...item, rules: pool.rules, kind: 'single', parts: [] };
    const survey = await this.planner.survey({ offer, stay }, now);
    if (survey.own.free < claim.quantity) throw shortage(survey, claim.quantity, survey.own.free);
  }
}

/** A claim with no `from` starts now, and one with no `until` lasts until it is released. */
function claimedStay({ isDated, rules }: Offer, { from, until }: NewClaimDto, now: number): Stay | null {
  if (!isDated && !from && !until) return null;
  return until ? stayOf(rules, from ?? momentOf(now), until) : openStay(rules, from ?? momentOf(now));
}

function requireManual(reference: ModelRef | null): void {
  if (!reference || !RESERVED_REFERENCES.includes(reference.type)) return;
  throw new Problem('claim_not_manual', 'To release this claim, change its cart or cancel its order.');
}
