import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import { type Actor, type ModelRecord, ModelRegistry, type ModelType } from '../../platform/index.js';
import { ProductSummaries } from '../product-store/product-summaries.js';
import { ProductViews } from './product-views.js';
import type { ProductView } from './product.view.js';

/** Anyone may read what hangs on a product that they can see. */
@Injectable()
export class ProductModel implements ModelType {
  readonly table = 'products';

  constructor(
    private readonly summaries: ProductSummaries,
    private readonly views: ProductViews,
    registry: ModelRegistry,
  ) {
    registry.register('product', this);
  }

  async load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const canChange = can(actor, 'catalog.write');
    return (await this.summaries.visibleTo(actor, ids)).map(({ id, name, slug, sku }) => ({
      id,
      summary: { id, name, slug, sku },
      canRead: true,
      canChange,
    }));
  }

  async details(ids: string[], actor: Actor | null, currency?: string): Promise<Map<string, object>> {
    const products = await this.views.byIds(ids, actor, currency);
    return new Map([...products].map(([id, product]) => [id, tileOf(product)]));
  }
}

/** Enough to show it in a strip of products. */
function tileOf({ currency, current_price, images }: ProductView): object {
  return { currency, current_price, image: images[0] ?? null };
}
