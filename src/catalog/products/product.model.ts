import { Injectable } from '@nestjs/common';
import {
  type Actor,
  Database,
  type ModelRecord,
  ModelRegistry,
  type ModelType,
} from '../../platform/index.js';
import { isVisibleTo } from './product-kinds.js';
import { productSummaries } from './products.queries.js';

/** Anyone may read what hangs on a product that they can see. */
@Injectable()
export class ProductModel implements ModelType {
  readonly table = 'products';

  constructor(
    private readonly db: Database,
    registry: ModelRegistry,
  ) {
    registry.register('product', this);
  }

  async load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const canChange = actor?.isAdmin ?? false;
    return (await this.db.query(productSummaries, ids))
      .filter(({ state }) => isVisibleTo(actor, state))
      .map(({ id, name, slug, sku }) => ({ id, summary: { id, name, slug, sku }, canRead: true, canChange }));
  }
}
