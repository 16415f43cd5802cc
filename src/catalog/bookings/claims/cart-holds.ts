import { Injectable } from '@nestjs/common';
import { Database, RestartTransaction, statement } from '../../../platform/index.js';
import { type Claim, CLAIM_COLUMNS } from '../../stock/claims/claim.js';
import { heldAt } from '../../stock/claims/liveness.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';

/** Either end may be left open. With `viaId`, only holds through that bundle count. */
type HoldFilter = [itemIds: string[], viaId: string | null, from: Date | null, until: Date | null];

/**
 * The live holds of each cart line that has one on these products or their variants in the period. A line
 * lapses whole: with some of its holds left it would seem held, and be sold with too few.
 */
const holdsOfLinesOn = statement<HoldFilter, Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE ${heldAt('c', 'clock_timestamp()')} AND line_id IN (
    SELECT line_id FROM claims
    WHERE product_id = ANY($1::uuid[] || ARRAY(SELECT id FROM products WHERE master_id = ANY($1::uuid[])))
      AND ($2::uuid IS NULL OR via_id = $2) AND busy && tstzrange($3, $4) AND status = 'held' AND reference_type = 'cart_item')
  ORDER BY c.seq`);

@Injectable()
export class CartHolds {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
  ) {}

  /** Locks the products, and all that the holds lie on. Those are read twice: to learn what to lock, and again after the wait. */
  async lock(
    productIds: readonly string[],
    ...filter: HoldFilter
  ): Promise<{ snapshot: LockedProducts; holds: Claim[] }> {
    const find = (): Promise<Claim[]> => this.db.query(holdsOfLinesOn, ...filter);
    const snapshot = await this.stock.lock([...productIds, ...(await find()).map((hold) => hold.productId)]);
    const locked = new Set([...filter[0], ...snapshot.sellables.keys()]);
    const holds = await find();
    if (!holds.every((hold) => locked.has(hold.productId))) throw new RestartTransaction();
    return { snapshot, holds };
  }
}
