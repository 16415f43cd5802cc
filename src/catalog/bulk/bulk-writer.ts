import { Injectable } from '@nestjs/common';
import { Database, EventBus } from '../../platform/index.js';
import type { PriceGroup } from '../prices/price-rules.js';
import { dropPartialPrices } from '../prices/prices.queries.js';
import type { Product } from '../product-store/product.entity.js';
import { ProductsChanged } from '../product-store/products-changed.js';
import { dropRelations, saveRelations } from '../relations/relations.queries.js';
import { lockWithParts } from '../stock/snapshots/sellables.queries.js';
import * as queries from './bulk.queries.js';

export interface PoolItem {
  readonly poolId: string;
  readonly itemId: string;
}

const BY_ID = {
  'clear properties': queries.clearProperties,
  'clear categories': queries.dropCategories,
  'drop partial prices': dropPartialPrices,
  touch: queries.touchProducts,
  unlist: queries.unlist,
};

/** Writes many products a statement, in the open transaction. The caller has checked them, and holds their locks. */
@Injectable()
export class BulkWriter {
  constructor(
    private readonly db: Database,
    private readonly events: EventBus,
  ) {}

  /** The stock lock, without reading a snapshot of the whole catalogue. */
  async lock(ids: string[]): Promise<void> {
    await this.db.query(lockWithParts, ids);
  }

  async insert(products: readonly Product[]): Promise<void> {
    await this.db.query(queries.insertProducts, JSON.stringify(products));
  }

  async update(products: readonly Product[]): Promise<void> {
    await this.db.query(queries.updateProducts, JSON.stringify(products));
  }

  /** For statements that need only the products' ids. */
  async apply(change: keyof typeof BY_ID, ids: string[]): Promise<void> {
    await this.db.query(BY_ID[change], ids);
  }

  /** A null removes the product's price. */
  async setPrices(
    currency: string,
    products: readonly { id: string; price: PriceGroup | null }[],
  ): Promise<void> {
    const unpriced = products.flatMap(({ id, price }) => (price ? [] : id));
    const prices = products.flatMap(({ id, price }) => (price ? { id, ...price } : []));
    await this.db.query(queries.dropPrices, currency, unpriced);
    await this.db.query(queries.savePrices, currency, JSON.stringify(prices));
  }

  async addCategories(products: readonly { id: string; categoryIds: readonly string[] }[]): Promise<void> {
    const assignments = products.flatMap(({ id, categoryIds }) =>
      categoryIds.map((categoryId, at) => ({ id, categoryId, position: at + 1 })),
    );
    await this.db.query(queries.saveCategories, JSON.stringify(assignments));
  }

  async changePools(leaving: readonly PoolItem[], joining: readonly PoolItem[]): Promise<void> {
    const ends = (items: readonly PoolItem[]): [string[], string[]] => [
      items.map(({ poolId }) => poolId),
      items.map(({ itemId }) => itemId),
    ];
    await this.db.query(dropRelations, 'single', ...ends(leaving));
    await this.db.query(saveRelations, 'single', ...ends(joining), [], []);
  }

  /** Makes each product's relations of one type exactly its list. */
  async setRelations(
    type: 'related' | 'upsell' | 'cross_sell',
    lists: readonly { id: string; targetIds: readonly string[] }[],
  ): Promise<void> {
    const wanted = lists.flatMap(({ id, targetIds }) =>
      targetIds.map((targetId, order) => ({ id, targetId, order })),
    );
    await this.db.query(
      queries.setRelations,
      type,
      lists.map(({ id }) => id),
      JSON.stringify(wanted),
    );
  }

  /** Call it last, for the products that are listed by themselves. */
  async announce(ids: string[], extent: ProductsChanged['extent']): Promise<void> {
    await this.events.emit(new ProductsChanged(ids, extent));
  }

  /** A plan that a connection made for a small table, such as a foreign key's, would scan the large one for each row. */
  async analyze(tables: keyof typeof queries.analyze): Promise<void> {
    await this.db.query(queries.analyze[tables]);
  }
}
