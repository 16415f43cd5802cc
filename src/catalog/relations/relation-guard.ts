import { Injectable } from '@nestjs/common';
import { Database, invalid, Problem } from '../../platform/index.js';
import { labelOf } from '../product-store/product.entity.js';
import { relationFault } from '../products/structure/relation-rules.js';
import { structureAround, variantsOf } from '../products/structure/structure.queries.js';
import { checkSiblings } from '../products/structure/variant-rules.js';
import { ClaimGuard } from '../stock/claims/claim-guard.js';
import { addedIds, relationTo, type RelationEdit } from './relation-edit.js';

/** Refuses an edit that breaks a rule of its relation type, or a live claim. */
@Injectable()
export class RelationGuard {
  constructor(
    private readonly db: Database,
    private readonly claims: ClaimGuard,
  ) {}

  async check(edit: RelationEdit): Promise<void> {
    const { locked, product, type, droppedIds } = edit;
    await this.checkNewRelations(edit);
    if (type === 'bundle') await this.checkBundle(edit);
    if (type === 'variation') await this.checkVariants(edit);
    if (type === 'single') await this.claims.requireUnclaimedParts(locked.snapshot, product.id, droppedIds);
    if (type === 'pool') {
      for (const poolId of droppedIds)
        await this.claims.requireUnclaimedParts(locked.snapshot, poolId, [product.id]);
    }
  }

  private async checkNewRelations(edit: RelationEdit): Promise<void> {
    const { locked, product, type, saved, field } = edit;
    if (['variation', 'single', 'pool'].includes(type) && saved.some(({ quantity = 1 }) => quantity !== 1)) {
      throw invalid('quantity', `must be 1 in a ${type} relation`);
    }
    const added = addedIds(edit);
    const unknown = added.find((id) => !locked.find(id));
    if (unknown) {
      const detail = `There is no product ${unknown}.`;
      throw new Problem('unknown_product', detail, { product_id: unknown }).at(field);
    }
    const structure = await this.db.query(structureAround, [product.id, ...added]);
    for (const id of added) {
      const fault = relationFault(relationTo(edit, id), structure);
      if (fault) throw fault.at(field);
    }
  }

  private async checkBundle(edit: RelationEdit): Promise<void> {
    const { locked, product, current, saved, droppedIds } = edit;
    const resized = current.filter(({ relatedId, quantity }) =>
      saved.some((item) => item.product_id === relatedId && (item.quantity ?? quantity) !== quantity),
    );
    const changedIds = [...droppedIds, ...resized.map(({ relatedId }) => relatedId)];
    await this.claims.requireUnclaimedParts(locked.snapshot, product.id, changedIds);

    if (addedIds(edit).length === 0) return;
    if (product.stock > 0) {
      const detail = `${labelOf(product)} has ${product.stock} in stock, and a bundle has none of its own. Decrease it to 0 first.`;
      throw new Problem('invalid_bundle', detail, { product_id: product.id }).at('id');
    }
    if (current.length === 0) await this.claims.vacate(locked.snapshot, [product.id]);
    else await this.claims.requireUnheld(locked.snapshot, product.id);
  }

  private async checkVariants(edit: RelationEdit): Promise<void> {
    const kept = (await this.db.query(variantsOf, edit.product.id)).filter(
      ({ id }) => !edit.droppedIds.includes(id),
    );
    checkSiblings([...kept, ...addedIds(edit).map((id) => edit.locked.get(id))], edit.product.properties);
    // A variant can't be bought without a master, so a cart that held it could never check out.
    await this.claims.vacate(edit.locked.snapshot, edit.droppedIds);
  }
}
