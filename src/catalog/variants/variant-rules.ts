import { MAX_IDS, Problem } from '../../platform/index.js';
import { labelOf, type Product } from '../products/product.entity.js';
import { propertySetKey } from '../properties/property-rules.js';

export type Sibling = Pick<Product, 'id' | 'name' | 'sku' | 'properties'>;

/** Refuses variants that one master can't have together. Of two alike, the later is at fault. */
export function checkSiblings(variants: readonly Sibling[]): void {
  if (variants.length > MAX_IDS) {
    throw new Problem('too_many_relations', `A master has at most ${MAX_IDS} variants.`).at('id');
  }
  const seen = new Map<string, Sibling>();
  for (const variant of variants) {
    const key = propertySetKey(variant.properties);
    if (key === null) continue;
    const twin = seen.get(key);
    if (twin) {
      const detail = `The variant ${twin.sku ?? labelOf(twin)} already has the properties ${JSON.stringify(twin.properties)}.`;
      throw new Problem('duplicate_variant', detail, { product_id: twin.id });
    }
    seen.set(key, variant);
  }
}
