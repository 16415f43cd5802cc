import { Injectable } from '@nestjs/common';
import { Database, isUuid, Problem, statement } from '../../platform/index.js';

const findProduct = statement<[id: string | null, name: string], { id: string }>(`
  SELECT id FROM products WHERE id = $1 OR sku = $2 OR slug = $2 ORDER BY id = $1 DESC, (sku = $2) IS TRUE DESC LIMIT 1`);

/** For the command line, where nobody wants to type a UUID. */
@Injectable()
export class ProductFinder {
  constructor(private readonly db: Database) {}

  /** By id, else by SKU, else by slug. */
  async idOf(name: string): Promise<string> {
    const product = await this.db.first(findProduct, isUuid(name) ? name : null, name);
    if (!product) throw new Problem('product_not_found', `No product has the id, SKU or slug ${name}.`);
    return product.id;
  }
}
