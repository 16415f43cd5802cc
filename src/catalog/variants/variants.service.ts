import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { Database, Uuid, validate } from '../../platform/index.js';
import { ProductLocks } from '../product-store/product-locks.js';
import type { Product } from '../product-store/product.entity.js';
import { ProductsService } from '../products/products.service.js';
import { notAMaster } from '../products/structure/relation-rules.js';
import { NewVariantDto } from './variants.dto.js';
import { variantsOf } from '../products/structure/structure.queries.js';

@Injectable()
export class VariantsService {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly products: ProductsService,
  ) {}

  /** It comes after the master's other variants. */
  async create(id: string, fields: z.input<typeof NewVariantDto>): Promise<Product> {
    const masterId = validate(Uuid, id, 'id');
    const variant = validate(NewVariantDto, fields);
    return this.db.transaction(async () => {
      const master = await this.locks.one(masterId);
      if (master.type !== 'variable') throw notAMaster(master).at('id');
      const orders = (await this.db.query(variantsOf, masterId)).map(({ variantOrder }) => variantOrder);
      const place = { masterId, variantOrder: Math.max(-1, ...orders) + 1 };
      return this.products.insert({ ...variant, type: 'variation' }, place);
    });
  }
}
