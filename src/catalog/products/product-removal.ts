import { Injectable } from '@nestjs/common';
import { Database, ModelRegistry } from '../../platform/index.js';
import { refreshListings } from '../search/listings.queries.js';
import { ClaimGuard } from '../stock/index.js';
import { variantsOf } from '../variants/variants.queries.js';
import { ProductLocks } from './product-locks.js';
import { ProductEntity } from './product.entity.js';

@Injectable()
export class ProductRemoval {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly claims: ClaimGuard,
    private readonly models: ModelRegistry,
  ) {}

  /** Its variants, prices, relations and ledger go with it. */
  delete(id: string): Promise<void> {
    const variantIds = async (): Promise<string[]> =>
      (await this.db.query(variantsOf, id)).map((variant) => variant.id);

    return this.db.transaction(async () => {
      const locked = await this.locks.take([id], variantIds);
      const { masterId } = locked.get(id);
      const ids = [id, ...(await variantIds())];
      await this.claims.vacate(locked.shelf, ids);
      await this.db.repository(ProductEntity).delete({ id });
      if (masterId) await this.db.query(refreshListings, [masterId]);
      await this.models.deleted('product', ids);
    });
  }
}
