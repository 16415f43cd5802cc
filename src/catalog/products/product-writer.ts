import { Injectable } from '@nestjs/common';
import { Database, EventBus, Problem, violatedConstraint } from '../../platform/index.js';
import { RetimingService } from '../bookings/seasons/retiming.service.js';
import { CategoriesService } from '../categories/categories.service.js';
import { changesOnlyPrice } from '../prices/price-rules.js';
import { dropPartialPrices } from '../prices/prices.queries.js';
import { PricesService } from '../prices/prices.service.js';
import { labelOf, type Product, ProductEntity } from '../product-store/product.entity.js';
import { ProductsChanged } from '../product-store/products-changed.js';
import { Slugs } from '../slugs/slugs.js';
import { StockService } from '../stock/stock.service.js';
import type { NewProductDto, ProductChanges } from './products.dto.js';

/** Saves a checked product with its slug, price, categories and listing, in the open transaction. */
@Injectable()
export class ProductWriter {
  constructor(
    private readonly db: Database,
    private readonly slugs: Slugs,
    private readonly prices: PricesService,
    private readonly categories: CategoriesService,
    private readonly stock: StockService,
    private readonly retiming: RetimingService,
    private readonly events: EventBus,
  ) {}

  async insert(product: Product, given: NewProductDto): Promise<Product> {
    const saved = await this.save(product, given, (row) => this.db.repository(ProductEntity).insert(row));
    if (!given.stock) return saved;
    await this.stock.adjustOne(product.id, { type: 'increase', quantity: given.stock });
    return { ...saved, stock: given.stock };
  }

  async update(stored: Product, product: Product, given: ProductChanges): Promise<Product> {
    const write = ({ id, ...row }: Product): Promise<unknown> =>
      this.db.repository(ProductEntity).update({ id }, { ...row, updatedAt: () => 'clock_timestamp()' });
    const saved = await this.retiming.around([[stored, product]], () => this.save(product, given, write));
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
    await this.events.emit(new ProductsChanged([id], changesOnlyPrice(given) ? 'prices' : 'anything'));
    return saved;
  }

  /** A new name keeps the slug, so that links to the product go on working. */
  private async slugFor(product: Product, given: ProductChanges): Promise<string | null> {
    if (product.type === 'variation' || (product.slug !== null && !given.slug)) return product.slug;
    return this.slugs.reserve('product', product.id, labelOf(product), given.slug);
  }
}
