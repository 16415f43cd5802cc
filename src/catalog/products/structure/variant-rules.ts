import { MAX_IDS, Problem } from '../../../platform/index.js';
import { labelOf, type Product } from '../../product-store/product.entity.js';
import { propertySetKey, type PropertyValues } from '../../rules/property-rules.js';

export type Sibling = Pick<Product, 'id' | 'name' | 'sku' | 'properties'>;

/**
 * Refuses variants that one master can't have together. They are compared as they read, with the master's
 * properties, unless they have none of their own. Of two alike, the later is at fault.
 */
export function checkSiblings(variants: readonly Sibling[], ofMaster: PropertyValues = {}): void {
  if (variants.length > MAX_IDS) {
    throw new Problem('too_many_relations', `A master has at most ${MAX_IDS} variants.`).at('id');
  }
  const seen = new Map<string | null, Sibling>();
  for (const variant of variants) {
    if (Object.keys(variant.properties).length === 0) continue;
    const properties = { ...ofMaster, ...variant.properties };
    const key = propertySetKey(properties);
    const twin = seen.get(key);
    if (twin) {
      const detail = `The variant ${twin.sku ?? labelOf(twin)} already has the properties ${JSON.stringify(properties)}.`;
      throw new Problem('duplicate_variant', detail, { product_id: twin.id });
    }
    seen.set(key, variant);
  }
}
