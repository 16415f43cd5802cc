import { Injectable } from '@nestjs/common';
import { Database, RestartTransaction, statement } from '../../../platform/index.js';
import type { Part, Sellable } from '../../rules/sellable.js';
import { type Claim, CLAIM_COLUMNS } from '../../stock/claims/claim.js';
import { heldAt } from '../../stock/claims/liveness.js';
import { requireSellable, SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';
import { boundsOf, type PeriodDto } from './claims.dto.js';

/**
 * The live holds of each cart line that has one on these products or their variants in the period. A line
 * lapses whole: with some of its holds left it would seem held, and be sold with too few.
 */
const holdsOfLinesOn = statement<
  [ids: string[], viaId: string | null, from: Date | null, until: Date | null],
  Claim
>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE ${heldAt('c', 'clock_timestamp()')} AND line_id IN (
    SELECT line_id FROM claims
    WHERE product_id = ANY($1::uuid[] || ARRAY(SELECT id FROM products WHERE master_id = ANY($1::uuid[])))
      AND ($2::uuid IS NULL OR via_id = $2) AND busy && tstzrange($3, $4) AND status = 'held' AND reference_type = 'cart_item')`);

/** Takes stock back from carts. Their lines stay, and can be claimed again like any that have lapsed. */
@Injectable()
export class HoldReleaseService {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly stock: StockService,
  ) {}

  /** Returns how many holds it ended. They are read twice: to learn what to lock, and again after the wait. */
  release(productId: string, period: PeriodDto): Promise<number> {
    return this.db.transaction(async () => {
      const sellable = requireSellable(await this.snapshots.read([productId]), productId);
      const ids = claimedFor(sellable).map(({ id }) => id);
      const viaId = sellable.kind === 'bundle' ? sellable.id : null;
      const bounds = boundsOf(period, sellable.rules);
      const find = (): Promise<Claim[]> => this.db.query(holdsOfLinesOn, ids, viaId, ...bounds);

      const snapshot = await this.stock.lock([productId, ...(await find()).map((hold) => hold.productId)]);
      const locked = new Set([...ids, ...snapshot.sellables.keys()]);
      const holds = await find();
      if (!holds.every((hold) => locked.has(hold.productId))) throw new RestartTransaction();
      return this.stock.lapse(snapshot, holds);
    });
  }
}

/** The goods in a booking bundle are claimed for good, so they say nothing of its period. */
function claimedFor(sellable: Sellable): readonly Part[] {
  if (sellable.kind === 'single') return [sellable];
  return sellable.parts.filter(
    ({ type }) => sellable.kind === 'pool' || !sellable.isDated || type === 'booking',
  );
}
