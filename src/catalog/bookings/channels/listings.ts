import { Injectable } from '@nestjs/common';
import { Database, statement } from '../../../platform/index.js';
import { itemsOf, type Sellable, withoutGoods } from '../../rules/sellable.js';
import type { Claim } from '../../stock/claims/claim.js';
import { requireSellable, SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import type { LockedProducts } from '../../stock/stock.service.js';
import { CartHolds } from '../claims/cart-holds.js';

/** A product that is listed on a channel, locked with all that may have to give way to the channel's guests. */
export interface LockedListing {
  readonly snapshot: LockedProducts;
  readonly sellable: Sellable;
  /** The pools that it is an item of, and that rearrange. */
  readonly pools: readonly Sellable[];
  /** The holds of each cart line that has one on it, the newest line first. */
  readonly cartLines: readonly (readonly Claim[])[];
}

const rearrangingPoolsOf = statement<[itemId: string], { id: string }>(`
  SELECT pool.id FROM product_relations item JOIN products pool ON pool.id = item.product_id
  WHERE item.related_id = $1 AND item.type = 'single' AND pool.reassign ORDER BY item.seq`);

@Injectable()
export class Listings {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly holds: CartHolds,
  ) {}

  async lock(productId: string): Promise<LockedListing> {
    const items = itemsOf(withoutGoods(requireSellable(await this.snapshots.read([productId]), productId)));
    const poolIds = (await this.db.query(rearrangingPoolsOf, productId)).map(({ id }) => id);
    const itemIds = items.map(({ id }) => id);
    const { snapshot, holds } = await this.holds.lock([productId, ...poolIds], itemIds, null, null, null);
    const lineIds = [...new Set(holds.map(({ lineId }) => lineId))].reverse();
    return {
      snapshot,
      sellable: withoutGoods(requireSellable(snapshot, productId)),
      pools: poolIds.flatMap((id) => snapshot.sellables.get(id) ?? []),
      cartLines: lineIds.map((id) => holds.filter(({ lineId }) => lineId === id)),
    };
  }
}
