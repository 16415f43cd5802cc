import { Injectable } from '@nestjs/common';
import { Database, ModelRegistry } from '../../platform/index.js';
import { bundlesWith, takeOffSale } from '../relations/relations.queries.js';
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

  /** A bundle that loses a component is no longer what its name and price promise, so it goes off sale. */
  delete(id: string): Promise<void> {
    return this.db.transaction(async () => {
      const locked = await this.locks.take([id], async () => Object.values(await this.reach(id)).flat());
      const { masterId } = locked.get(id);
      const { ids, bundleIds } = await this.reach(id);
      await this.claims.vacate(locked.shelf, ids);
      await this.db.query(takeOffSale, bundleIds);
      await this.db.repository(ProductEntity).delete({ id });
      if (masterId) await this.db.query(refreshListings, [masterId]);
      await this.models.deleted('product', ids);
    });
  }

  /** The products that go, and the bundles that contain any of them. */
  private async reach(id: string): Promise<{ ids: string[]; bundleIds: string[] }> {
    const ids = [id, ...(await this.db.query(variantsOf, id)).map((variant) => variant.id)];
    return { ids, bundleIds: (await this.db.query(bundlesWith, ids)).map((bundle) => bundle.id) };
  }
}
