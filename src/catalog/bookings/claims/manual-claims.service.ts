import { Injectable } from '@nestjs/common';
import {
  Database,
  invalid,
  type ModelRef,
  momentOf,
  PlatformSettings,
  Problem,
  statement,
  toDate,
} from '../../../platform/index.js';
import { isClaimable, lookupIdsOf, type Sellable } from '../../rules/sellable.js';
import { openStay, type Stay, stayOf } from '../../rules/stay.js';
import { type Claim, CLAIM_COLUMNS } from '../../stock/claims/claim.js';
import { unreleased } from '../../stock/claims/liveness.js';
import { linked } from '../../stock/claims/stays.js';
import { requireSellable } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';
import { LineStock } from '../planning/line-stock.js';
import type { NewClaimDto } from './claims.dto.js';
import { StayLocks } from './stay-locks.js';

/** Carts and orders make and release their own claims. */
const RESERVED_REFERENCES = ['cart', 'cart_item', 'order', 'order_item'];

const claimsByReference = statement<[productIds: string[], viaId: string, type: string, id: string], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE (product_id = ANY($1::uuid[]) OR via_id = $2)
    AND reference_type = $3 AND reference_id = $4 AND line_id IS NULL AND ${unreleased('c')}`);

/** Claims that staff make by hand, as for a repair or an owner's own stay. */
@Injectable()
export class ManualClaimsService {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly locks: StayLocks,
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

  release(id: string): Promise<void> {
    return this.db.transaction(async () => {
      const { snapshot, claim, stay } = await this.locks.take(id);
      requireManual(claim.reference);
      if (claim.lineId) {
        const detail = `This claim is a stay from the calendar ${claim.note ?? ''}. Cancel it on that channel, or check it out.`;
        throw new Problem('claim_not_manual', detail);
      }
      await this.stock.release(snapshot, [claim]);
      await this.stock.rewrite(snapshot, linked(stay.filter((part) => part !== claim)));
    });
  }

  releaseByReference(productId: string, reference: ModelRef): Promise<number> {
    requireManual(reference);
    return this.db.transaction(async () => {
      const snapshot = await this.stock.lock([productId]);
      const sellable = requireSellable(snapshot, productId);
      const ids = lookupIdsOf(sellable);
      return this.stock.release(
        snapshot,
        await this.db.query(claimsByReference, ids, productId, reference.type, reference.id),
      );
    });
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
