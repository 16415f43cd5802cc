import { Injectable } from '@nestjs/common';
import { Database, Problem, violatedConstraint } from '../../platform/index.js';
import { CategoriesService } from '../categories/categories.service.js';
import { changesOnlyPrice } from '../prices/price-rules.js';
import { dropPartialPrices } from '../prices/prices.queries.js';
import { PricesService } from '../prices/prices.service.js';
import { refreshListings, refreshPrices } from '../search/listings.queries.js';
import { StockService } from '../stock/index.js';
import { labelOf, type Product, ProductEntity } from './product.entity.js';
import type { NewProductDto, ProductChanges } from './products.dto.js';
import { Slugs } from './slugs.js';

/** Saves a checked product with its slug, price, categories and listing, in the open transaction. */
@Injectable()
export class ProductWriter {
  constructor(
    private readonly db: Database,
    private readonly slugs: Slugs,
    private readonly prices: PricesService,
    private readonly categories: CategoriesService,
    private readonly stock: StockService,
  ) {}

  async insert(product: Product, given: NewProductDto): Promise<Product> {
    const saved = await this.save(product, given, (row) => this.db.repository(ProductEntity).insert(row));
    if (!given.stock) return saved;
    await this.stock.adjustOne(product.id, { type: 'increase', quantity: given.stock });
    return { ...saved, stock: given.stock };
  }

  async update(product: Product, given: ProductChanges): Promise<Product> {
    const saved = await this.save(product, given, ({ id, ...row }) =>
      this.db.repository(ProductEntity).update({ id }, { ...row, updatedAt: () => 'clock_timestamp()' }),
    );
    if (given.type && given.type !== 'variation') await this.db.query(dropPartialPrices, [product.id]);
    return saved;
  }

  private async save(
    product: Product,
    given: ProductChanges,
    write: (row: Product) => Promise<unknown>,
  ): Promise<Product> {
    const { id, sku } = product;
    const saved = { ...product, slug: await this.slugFor(product, given) };
    try {
      await write({ ...saved });
    } catch (error) {
      if (violatedConstraint(error) !== 'products_sku_unique') throw error;
      throw new Problem('sku_taken', `Another product has the SKU ${String(sku)}.`, { sku });
    }
    await this.prices.change(product, given);
    // A variant is in its master's categories.
    const categoryIds = given.type === 'variation' ? null : given.category_ids;
    if (categoryIds !== undefined) await this.categories.assign(id, categoryIds ?? []);
    await this.db.query(changesOnlyPrice(given) ? refreshPrices : refreshListings, [id]);
    return saved;
  }

  /** A new name keeps the slug, so that links to the product go on working. */
  private async slugFor(product: Product, given: ProductChanges): Promise<string | null> {
    if (product.type === 'variation' || (product.slug !== null && !given.slug)) return product.slug;
    return this.slugs.reserve('product', product.id, labelOf(product), given.slug);
  }
}
