import { Injectable } from '@nestjs/common';
import { Batcher, Database, isUuid } from '../../platform/index.js';
import * as queries from './products.queries.js';
import type { ProductRow } from './products.queries.js';

/** Reads products as they stand. Nothing is cached, so stock and prices are never stale. */
@Injectable()
export class ProductRows {
  private readonly batchers = new Map<string, Batcher<string, ProductRow>>();

  constructor(private readonly db: Database) {}

  /** Product pages that are asked for at the same moment share a statement. */
  async one(idOrSlug: string, currency: string): Promise<ProductRow | undefined> {
    if (this.db.inTransaction) return (await this.named([idOrSlug], currency)).get(idOrSlug);
    const batcher =
      this.batchers.get(currency) ?? new Batcher((keys: string[]) => this.named(keys, currency));
    this.batchers.set(currency, batcher);
    return batcher.load(idOrSlug);
  }

  /** In the order of `ids`, less those that don't exist. */
  async many(ids: readonly string[], currency: string): Promise<ProductRow[]> {
    if (ids.length === 0) return [];
    const rows = await this.named(ids, currency);
    return ids.flatMap((id) => rows.get(id) ?? []);
  }

  /** The masters of the variants among these, and the variants of the masters. */
  async kinOf(rows: readonly ProductRow[], currency: string): Promise<ProductRow[]> {
    const theirMasters = rows.flatMap(({ master_id }) => master_id ?? []);
    const masters = rows.filter(({ type }) => type === 'variable').map(({ id }) => id);
    if (theirMasters.length + masters.length === 0) return [];
    return this.db.query(queries.mastersAndVariants, currency, theirMasters, masters);
  }

  /** By id and by slug. No slug looks like an id. */
  private async named(keys: readonly string[], currency: string): Promise<Map<string, ProductRow>> {
    const [ids, slugs] = [keys.filter(isUuid), keys.filter((key) => !isUuid(key))];
    const rows = new Map<string, ProductRow>();
    for (const product of await this.db.query(queries.productsNamed, currency, ids, slugs)) {
      rows.set(product.id, product).set(product.slug ?? product.id, product);
    }
    return rows;
  }
}
