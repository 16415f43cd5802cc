import { Injectable } from '@nestjs/common';
import { Database, Problem } from '../../platform/index.js';
import { labelOf, type Product } from '../product-store/product.entity.js';
import { ClaimGuard } from '../stock/claims/claim-guard.js';
import type { LockedProducts } from '../stock/stock.service.js';
import { typeFault } from './structure/relation-rules.js';
import { ownProperties, structureAround, variantsOf } from './structure/structure.queries.js';
import { checkSiblings } from './structure/variant-rules.js';
import { TaxCategories } from './tax-categories.js';

/** Refuses changes to a locked product that are fine in themselves, but don't fit its relations, its claims or the tax rates. */
@Injectable()
export class ProductGuard {
  constructor(
    private readonly db: Database,
    private readonly claims: ClaimGuard,
    private readonly taxCategories: TaxCategories,
  ) {}

  async checkNew(product: Product): Promise<void> {
    await this.taxCategories.check(product.taxCategory);
    await this.checkPlace(product);
  }

  async checkChange(snapshot: LockedProducts, stored: Product, product: Product): Promise<void> {
    await this.taxCategories.check(product.taxCategory, stored.taxCategory);
    if (product.type !== stored.type) {
      await this.checkNewType(product);
      await this.claims.vacate(snapshot, [product.id]);
    } else if (product.manageStock && !stored.manageStock) {
      if (snapshot.sellables.get(product.id)?.kind === 'bundle') {
        const detail = `${labelOf(product)} is a bundle, and has no stock of its own.`;
        throw new Problem('no_own_stock', detail).at('manage_stock');
      }
      await this.claims.requireCovered(snapshot, product.id, product.stock);
    }
    if (product.properties === stored.properties) return;
    if (product.type === 'variable')
      checkSiblings(await this.db.query(variantsOf, product.id), product.properties);
    else await this.checkPlace(product);
  }

  /** That a variant may stand beside its master's others. */
  async checkPlace(product: Product): Promise<void> {
    if (!product.masterId) return;
    const siblings = await this.db.query(variantsOf, product.masterId);
    const master = await this.db.one(ownProperties, product.masterId);
    checkSiblings([...siblings.filter(({ id }) => id !== product.id), product], master.properties);
  }

  private async checkNewType(product: Product): Promise<void> {
    for (const { type, owner, target } of await this.db.query(structureAround, [product.id])) {
      const isOwner = owner.id === product.id;
      const fault = isOwner ? typeFault(type, product, target) : typeFault(type, owner, product);
      if (!fault) continue;
      const other = isOwner ? target : owner;
      const detail =
        `${labelOf(product)} can't become ${product.type} while it has a ${type} relation with ${labelOf(other)}. ` +
        'Remove the relation first.';
      throw new Problem('type_change_blocked', detail, { product_id: other.id });
    }
  }
}
