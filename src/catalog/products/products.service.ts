import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Any } from 'typeorm';
import { z } from 'zod';
import { Database, Uuid, validate } from '../../platform/index.js';
import { ProductLocks } from '../product-store/product-locks.js';
import { type Product, ProductEntity } from '../product-store/product.entity.js';
import { PropertiesService } from '../properties/properties.service.js';
import { byIdOrSlug, IdOrSlug } from '../slugs/id-or-slug.js';
import { noSuchProduct } from '../stock/snapshots/snapshot-reader.js';
import { ProductGuard } from './product-guard.js';
import { ProductRemoval } from './product-removal.js';
import { changedProduct, newProduct } from './product-rules.js';
import { ProductWriter } from './product-writer.js';
import { NewProductDto, UpdateProductDto } from './products.dto.js';

const Texts = z.array(z.string());

@Injectable()
export class ProductsService {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly properties: PropertiesService,
    private readonly guard: ProductGuard,
    private readonly writer: ProductWriter,
    private readonly removal: ProductRemoval,
  ) {}

  async create(fields: z.input<typeof NewProductDto>): Promise<Product> {
    return this.insert(validate(NewProductDto, fields));
  }

  /** Its own values, whatever its state. What a variant inherits is null. */
  async get(idOrSlug: string): Promise<Product> {
    const key = validate(IdOrSlug, idOrSlug, 'id');
    const product = await this.db.repository(ProductEntity).findOneBy(byIdOrSlug(key));
    if (!product) throw noSuchProduct(key);
    return product;
  }

  /** The products that have exactly these SKUs, whatever their state. */
  async findBySkus(skus: readonly string[]): Promise<Product[]> {
    return this.db.repository(ProductEntity).findBy({ sku: Any(validate(Texts, skus, 'skus')) });
  }

  async update(productId: string, given: z.input<typeof UpdateProductDto>): Promise<Product> {
    const id = validate(Uuid, productId, 'id');
    const changes = validate(UpdateProductDto, given);
    return this.db.transaction(async () => {
      const locked = await this.locks.take([id]);
      const stored = locked.get(id);
      const types = await this.properties.typesOf(Object.keys(changes.properties ?? {}));
      const product = changedProduct(stored, changes, types);
      await this.guard.checkChange(locked.snapshot, stored, product);
      return this.writer.update(stored, product, changes);
    });
  }

  /** Its variants, prices, relations and ledger go with it. */
  async delete(id: string): Promise<void> {
    await this.removal.delete(validate(Uuid, id, 'id'));
  }

  /** @internal Whoever gives a `place` holds that master's lock. */
  insert(fields: NewProductDto, place?: Pick<Product, 'masterId' | 'variantOrder'>): Promise<Product> {
    return this.db.transaction(async () => {
      const types = await this.properties.typesOf(Object.keys(fields.properties ?? {}));
      const product = { ...newProduct(randomUUID(), fields, types), ...place };
      await this.guard.checkNew(product);
      return this.writer.insert(product, fields);
    });
  }
}
