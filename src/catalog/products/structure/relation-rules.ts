/** Which products may be related in which way. Nothing here touches the database. */
import { Problem } from '../../../platform/index.js';
import { labelOf, type Product } from '../../product-store/product.entity.js';

export const RELATION_TYPES = [
  'related',
  'upsell',
  'cross_sell',
  'downsell',
  'add_on',
  'variation',
  'bundle',
  'single',
  'pool',
] as const;
export type RelationType = (typeof RELATION_TYPES)[number];

/** A `pool` relation is kept as the `single` one that points the other way. */
export type StoredRelationType = Exclude<RelationType, 'pool'>;

export type Member = Pick<Product, 'id' | 'name' | 'sku' | 'type'>;

/** A relation as it is stored. */
export interface Relation {
  readonly type: StoredRelationType;
  readonly owner: Member;
  readonly target: Member;
}

/** Why a relation can't be made. `structure` holds the variation, bundle and single relations of both products. */
export function relationFault(relation: Relation, structure: readonly Relation[]): Problem | null {
  const { type, owner, target } = relation;
  if (owner.id === target.id) return fault('self_relation', owner, "can't be related to itself");
  if (type === 'variation') return typeFault(type, owner, target) ?? masterFault(relation, structure);
  if (type !== 'bundle' && type !== 'single') return null;

  // Bundles and pools never nest, so a cycle can only be two relations long.
  const parts = structure.filter((other) => other.type !== 'variation');
  if (parts.some((other) => other.owner.id === target.id && other.target.id === owner.id)) {
    return fault('relation_cycle', target, `contains ${labelOf(owner)}, so it can't be inside it too`);
  }
  return typeFault(type, owner, target) ?? nestingFault(relation, parts);
}

/** Why products of these types can't have this relation. */
export function typeFault(type: StoredRelationType, owner: Member, target: Member): Problem | null {
  switch (type) {
    case 'variation':
      if (owner.type !== 'variable') return notAMaster(owner);
      if (target.type === 'variation') return null;
      return wrongType('not_a_variant', target, 'and a variant must be a variation');
    case 'single':
      if (owner.type !== 'pool') return wrongType('not_a_pool', owner, 'and only a pool has items');
      if (target.type === 'simple' || target.type === 'booking') return null;
      return wrongType('invalid_pool_item', target, "and a pool's items are simple or booking products");
    case 'bundle':
      if (owner.type !== 'simple' && owner.type !== 'booking') {
        return wrongType('invalid_bundle', owner, 'and a bundle is a simple or booking product');
      }
      if (['simple', 'variation', owner.type].includes(target.type)) return null;
      return wrongType('invalid_component', target, `which a ${owner.type} bundle can't contain`);
    default:
      return null;
  }
}

export function notAMaster(product: Member): Problem {
  return wrongType('not_a_master', product, 'and only a variable product has variants');
}

function masterFault({ owner, target }: Relation, structure: readonly Relation[]): Problem | null {
  const master = structure.find(
    (relation) => relation.type === 'variation' && relation.target.id === target.id,
  )?.owner;
  if (!master || master.id === owner.id) return null;
  return fault('variant_has_master', target, `is already a variant of ${labelOf(master)}`);
}

function nestingFault({ type, owner, target }: Relation, parts: readonly Relation[]): Problem | null {
  if (parts.some((relation) => relation.owner.id === target.id)) {
    const code = type === 'bundle' ? 'invalid_component' : 'invalid_pool_item';
    return fault(code, target, "is a bundle, and can't be inside a bundle or a pool");
  }
  const container = parts.find((relation) => relation.target.id === owner.id)?.owner;
  return container
    ? fault('invalid_bundle', owner, `is inside ${labelOf(container)}, so it can't be a bundle`)
    : null;
}

function wrongType(code: Problem['code'], culprit: Member, rule: string): Problem {
  return fault(code, culprit, `is of type ${culprit.type}, ${rule}`);
}

function fault(code: Problem['code'], culprit: Member, cause: string): Problem {
  return new Problem(code, `${labelOf(culprit)} ${cause}.`, { product_id: culprit.id });
}
