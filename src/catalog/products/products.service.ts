import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Any } from 'typeorm';
import { Database } from '../../platform/index.js';
import { PropertiesService } from '../properties/properties.service.js';
import { ProductGuard } from './product-guard.js';
import { ProductLocks } from './product-locks.js';
import { changedProduct, newProduct } from './product-rules.js';
import { ProductWriter } from './product-writer.js';
import { type Product, ProductEntity } from './product.entity.js';
import type { NewProductDto, ProductChanges } from './products.dto.js';

@Injectable()
export class ProductsService {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly properties: PropertiesService,
    private readonly guard: ProductGuard,
    private readonly writer: ProductWriter,
  ) {}

  /** `place` is for `VariantsService`, which holds the master's lock. */
  create(fields: NewProductDto, place?: Pick<Product, 'masterId' | 'variantOrder'>): Promise<Product> {
    return this.db.transaction(async () => {
      const types = await this.properties.typesOf(Object.keys(fields.properties ?? {}));
      const product = { ...newProduct(randomUUID(), fields, types), ...place };
      await this.guard.checkPlace(product);
      return this.writer.insert(product, fields);
    });
  }

  update(id: string, changes: ProductChanges): Promise<Product> {
    return this.db.transaction(async () => {
      const locked = await this.locks.take([id]);
      const stored = locked.get(id);
      const types = await this.properties.typesOf(Object.keys(changes.properties ?? {}));
      const product = changedProduct(stored, changes, types);
      await this.guard.checkChange(locked.shelf, stored, product);
      return this.writer.update(product, changes);
    });
  }

  /** The products that have exactly these SKUs, whatever their state. */
  findBySkus(skus: readonly string[]): Promise<Product[]> {
    return this.db.repository(ProductEntity).findBy({ sku: Any([...skus]) });
  }
}
