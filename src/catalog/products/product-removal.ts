import { Injectable } from '@nestjs/common';
import { Database, EventBus, ModelRegistry } from '../../platform/index.js';
import { ProductLocks } from '../product-store/product-locks.js';
import { ProductEntity } from '../product-store/product.entity.js';
import { ProductsChanged } from '../product-store/products-changed.js';
import { ClaimGuard } from '../stock/claims/claim-guard.js';
import { bundlesWith, takeOffSale, variantsOf } from './structure/structure.queries.js';

@Injectable()
export class ProductRemoval {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly claims: ClaimGuard,
    private readonly models: ModelRegistry,
    private readonly events: EventBus,
  ) {}

  /** A bundle that loses a component is no longer what its name and price promise, so it goes off sale. */
  delete(id: string): Promise<void> {
    return this.db.transaction(async () => {
      const locked = await this.locks.take([id], async () => Object.values(await this.reach(id)).flat());
      const { masterId } = locked.get(id);
      const { ids, bundleIds } = await this.reach(id);
      await this.claims.vacate(locked.snapshot, ids);
      await this.db.query(takeOffSale, bundleIds);
      await this.db.repository(ProductEntity).delete({ id });
      if (masterId) await this.events.emit(new ProductsChanged([masterId], 'anything'));
      await this.models.deleted('product', ids);
    });
  }

  /** The products that go, and the bundles that contain any of them. */
  private async reach(id: string): Promise<{ ids: string[]; bundleIds: string[] }> {
    const ids = [id, ...(await this.db.query(variantsOf, id)).map((variant) => variant.id)];
    return { ids, bundleIds: (await this.db.query(bundlesWith, ids)).map((bundle) => bundle.id) };
  }
}
