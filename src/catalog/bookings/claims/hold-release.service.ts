import { Injectable } from '@nestjs/common';
import { Database, RestartTransaction, statement } from '../../../platform/index.js';
import type { Offer, Part } from '../../rules/offer.js';
import { OffersService, requireOffer } from '../../stock/snapshots/offers.service.js';
import { StockService } from '../../stock/stock.service.js';
import { type Claim, CLAIM_COLUMNS } from '../../stock/claims/claim.js';
import { boundsOf, type PeriodDto } from './claims.dto.js';

/**
 * The live holds of each cart line that has one on these products or their variants in the period. A line
 * lapses whole: with some of its holds left it would seem held, and be sold with too few.
 */
const holdsOfLinesOn = statement<
  [ids: string[], viaId: string | null, from: Date | null, until: Date | null],
  Claim
>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE status = 'held' AND expires_at > clock_timestamp() AND line_id IN (
    SELECT line_id FROM claims
    WHERE product_id = ANY($1::uuid[] || ARRAY(SELECT id FROM products WHERE master_id = ANY($1::uuid[])))
      AND ($2::uuid IS NULL OR via_id = $2) AND busy && tstzrange($3, $4) AND status = 'held' AND reference_type = 'cart_item')`);

/** Takes stock back from carts. Their lines stay, and can be claimed again like any that have lapsed. */
@Injectable()
export class HoldReleaseService {
  constructor(
    private readonly db: Database,
    private readonly offers: OffersService,
    private readonly stock: StockService,
  ) {}

  /** Returns how many holds it ended. They are read twice: to learn what to lock, and again after the wait. */
  release(productId: string, period: PeriodDto): Promise<number> {
    return this.db.transaction(async () => {
      const offer = requireOffer(await this.offers.read([productId]), productId);
      const ids = claimedFor(offer).map(({ id }) => id);
      const viaId = offer.kind === 'bundle' ? offer.id : null;
      const bounds = boundsOf(period, offer.rules.timeZone);
      const find = (): Promise<Claim[]> => this.db.query(holdsOfLinesOn, ids, viaId, ...bounds);

      const shelf = await this.stock.lock([productId, ...(await find()).map((hold) => hold.productId)]);
      const locked = new Set([...ids, ...shelf.offers.keys()]);
      const holds = await find();
      if (!holds.every((hold) => locked.has(hold.productId))) throw new RestartTransaction();
      return this.stock.lapse(shelf, holds);
    });
  }
}

/** The goods in a booking bundle are claimed for good, so they say nothing of its period. */
function claimedFor(offer: Offer): readonly Part[] {
  if (offer.kind === 'single') return [offer];
  return offer.parts.filter(({ type }) => offer.kind === 'pool' || !offer.isDated || type === 'booking');
}
