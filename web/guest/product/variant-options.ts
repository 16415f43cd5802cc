import type { Product } from '../site/products';
import { propertyText } from '../site/properties';

/** One way in which a master's variants differ. */
export interface Option {
  /** The property's, or null where properties don't tell the variants apart. */
  slug: string | null;
  valueOf: (variant: Product) => string;
}

const byProperty = (slug: string): Option => ({
  slug,
  valueOf: ({ properties }) => propertyText(properties[slug] ?? 'Standard'),
});

const byName: Option = { slug: null, valueOf: ({ name }) => name ?? '' };
const bySku: Option = { slug: null, valueOf: ({ name, sku, id }) => `${name ?? ''} (${sku ?? id})` };

/** The options that, once each has a value, leave one variant. */
export function optionsOf(variants: Product[]): Option[] {
  const kinds = (options: Option[]): number =>
    new Set(variants.map((variant) => JSON.stringify(options.map(({ valueOf }) => valueOf(variant))))).size;
  const slugs = new Set(variants.flatMap(({ properties }) => Object.keys(properties)));
  const differing = [...slugs].map(byProperty).filter((option) => kinds([option]) > 1);
  return (
    [differing, [...differing, byName]].find((options) => kinds(options) === variants.length) ?? [
      ...differing,
      bySku,
    ]
  );
}
