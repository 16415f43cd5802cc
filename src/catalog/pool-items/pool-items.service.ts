import { Injectable } from '@nestjs/common';
import { Database, Problem } from '../../platform/index.js';
import { ProductLocks } from '../product-store/product-locks.js';
import { labelOf } from '../product-store/product.entity.js';
import { ProductsService } from '../products/products.service.js';
import { RelationsService } from '../relations/relations.service.js';
import type { NewPoolItemsDto } from './pool-items.dto.js';

/** One unit, in no list and with no price, so that it is booked through its pool alone and at the pool's rates. */
const ITEM = { type: 'booking', state: 'retired', stock: 1 } as const;

@Injectable()
export class PoolItemsService {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly products: ProductsService,
    private readonly relations: RelationsService,
  ) {}

  /** They come after the pool's other items. */
  create(poolId: string, { names }: NewPoolItemsDto): Promise<void> {
    return this.db.transaction(async () => {
      const pool = await this.locks.one(poolId);
      if (pool.type !== 'pool')
        throw new Problem('not_a_pool', `${labelOf(pool)} is of type ${pool.type}.`).at('id');

      const booking = { unit: pool.bookingUnit, time_zone: pool.bookingTimeZone };
      const ids: string[] = [];
      for (const name of names) ids.push((await this.products.insert({ ...ITEM, name, booking })).id);
      await this.relations.add(poolId, { type: 'single', product_ids: ids });
    });
  }
}
