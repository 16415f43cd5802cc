import type { ProductsForUpdate } from '../product-store/product-locks.js';
import type { Product } from '../product-store/product.entity.js';
import type { Relation, RelationType } from '../products/structure/relation-rules.js';
import type { RelationItem } from './relations.dto.js';
import type { RelationRow } from './relations.queries.js';

/** A change to one product's relations of one type, with every product concerned locked. */
export interface RelationEdit {
  readonly locked: ProductsForUpdate;
  readonly product: Product;
  readonly type: RelationType;
  readonly current: readonly RelationRow[];
  /** To be added or changed. */
  readonly saved: readonly RelationItem[];
  readonly droppedIds: readonly string[];
  /** The field of the request that a refusal blames. */
  readonly field: string;
}

export function relationTo({ locked, product, type }: RelationEdit, relatedId: string): Relation {
  const related = locked.get(relatedId);
  return type === 'pool'
    ? { type: 'single', owner: related, target: product }
    : { type, owner: product, target: related };
}

export function addedIds({ current, saved }: RelationEdit): string[] {
  const present = new Set(current.map(({ relatedId }) => relatedId));
  return saved.map(({ product_id }) => product_id).filter((id) => !present.has(id));
}
