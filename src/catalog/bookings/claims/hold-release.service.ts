import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/index.js';
import type { Part, Sellable } from '../../rules/sellable.js';
import { requireSellable, SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';
import { CartHolds } from './cart-holds.js';
import { boundsOf, type PeriodDto } from './claims.dto.js';

/** Takes stock back from carts. Their lines stay, and can be claimed again like any that have lapsed. */
@Injectable()
export class HoldReleaseService {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly holds: CartHolds,
    private readonly stock: StockService,
  ) {}

  /** Returns how many holds it ended. */
  release(productId: string, period: PeriodDto): Promise<number> {
    return this.db.transaction(async () => {
      const sellable = requireSellable(await this.snapshots.read([productId]), productId);
      const ids = claimedFor(sellable).map(({ id }) => id);
      const viaId = sellable.kind === 'bundle' ? sellable.id : null;
      const bounds = boundsOf(period, sellable.rules);
      const { snapshot, holds } = await this.holds.lock([productId], ids, viaId, ...bounds);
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
