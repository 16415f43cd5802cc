import { Injectable } from '@nestjs/common';
import { type Actor, Database, statement } from '../../platform/index.js';
import type { ProductState } from '../rules/product-kinds.js';
import { noSuchProduct } from '../stock/snapshots/snapshot-reader.js';
import { isVisibleTo } from '../stock/snapshots/visibility.js';

interface ProductSummary {
  id: string;
  state: ProductState;
  name: string | null;
  slug: string | null;
  sku: string | null;
}

const productSummaries = statement<[ids: string[]], ProductSummary>(`
  SELECT p.id, effective_state(p.state, m.state) AS state, coalesce(p.name, m.name) AS name, p.slug, p.sku
  FROM products p LEFT JOIN products m ON m.id = p.master_id WHERE p.id = ANY($1::uuid[])`);

/** Tells which products a caller may know of, without reading them whole. */
@Injectable()
export class ProductSummaries {
  constructor(private readonly db: Database) {}

  async visibleTo(actor: Actor | null, ids: string[]): Promise<ProductSummary[]> {
    return (await this.db.query(productSummaries, ids)).filter(({ state }) => isVisibleTo(actor, state));
  }

  async requireVisible(id: string, actor: Actor | null): Promise<void> {
    if ((await this.visibleTo(actor, [id])).length === 0) throw noSuchProduct(id);
  }
}
