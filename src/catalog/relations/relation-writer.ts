import { Injectable } from '@nestjs/common';
import { Database, EventBus, MAX_IDS, Problem } from '../../platform/index.js';
import { labelOf } from '../product-store/product.entity.js';
import { ProductsChanged } from '../product-store/products-changed.js';
import { relationTo, type RelationEdit } from './relation-edit.js';
import * as queries from './relations.queries.js';

/** Stores a checked edit. A fact with two ends is stored once, so there is no other side to keep in step. */
@Injectable()
export class RelationWriter {
  constructor(
    private readonly db: Database,
    private readonly events: EventBus,
  ) {}

  write(edit: RelationEdit): Promise<void> {
    return edit.type === 'variation' ? this.writeVariants(edit) : this.writeRelations(edit);
  }

  /** Adds the `related` relations that point back at the product, and drops those that it has dropped. */
  mirror(edit: RelationEdit): Promise<void> {
    const saved = edit.saved.map(({ product_id }) => ({ product_id }));
    return this.writeRelations({ ...edit, saved }, 'backwards');
  }

  private async writeRelations(edit: RelationEdit, direction?: 'backwards'): Promise<void> {
    const { locked, saved, droppedIds, field } = edit;
    const type = edit.type === 'pool' ? 'single' : edit.type;
    const ends = (ids: readonly string[]): [string[], string[]] => {
      const relations = ids.map((id) => relationTo(edit, id));
      const [owners, targets] = [
        relations.map(({ owner }) => owner.id),
        relations.map(({ target }) => target.id),
      ];
      return direction ? [targets, owners] : [owners, targets];
    };
    await this.db.query(queries.dropRelations, type, ...ends(droppedIds));

    const [ownerIds, targetIds] = ends(saved.map(({ product_id }) => product_id));
    const sortOrders = saved.map(({ sort_order }) => sort_order ?? null);
    const quantities = saved.map(({ quantity }) => quantity ?? null);
    await this.db.query(queries.saveRelations, type, ownerIds, targetIds, sortOrders, quantities);

    const overfull = await this.db.first(queries.overfullOwner, type, ownerIds, MAX_IDS);
    if (!overfull) return;
    const detail = `${labelOf(locked.get(overfull.id))} can have at most ${MAX_IDS} ${type} relations.`;
    throw new Problem('too_many_relations', detail, { product_id: overfull.id }).at(field);
  }

  private async writeVariants({ product, saved, droppedIds }: RelationEdit): Promise<void> {
    await this.db.query(queries.dropVariants, [...droppedIds]);
    const ids = saved.map(({ product_id }) => product_id);
    const sortOrders = saved.map(({ sort_order }) => sort_order ?? null);
    await this.db.query(queries.saveVariants, product.id, ids, sortOrders);
    await this.events.emit(new ProductsChanged([product.id], 'anything'));
  }
}
