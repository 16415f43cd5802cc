import type { Schema } from '../../../api/types';
import { FieldError } from '../../../ui/form-faults';
import { type Numeric, numberOf } from '../../../ui/number-field';
import { mapFields } from '../parts/map-fields';
import { own, type Product, type ProductChanges } from '../parts/product';
import type { State } from '../parts/states';

const TEXTS = [
  'name',
  'slug',
  'sku',
  'excerpt',
  'description',
  'ext_title',
  'meta_keywords',
  'meta_description',
  'external_url',
  'tax_category',
] as const;
const NUMBERS = ['weight', 'length', 'width', 'height', 'max_per_cart'] as const;

/** A field that is empty has no value, and a variant then goes by its master's. */
export type DetailsValues = Record<(typeof TEXTS)[number], string> &
  Record<(typeof NUMBERS)[number], Numeric> & {
    state: State | '';
    requires_shipping: boolean;
    category_ids: string[];
    properties: Product['properties'];
    /** As JSON. */
    meta: string;
  };

export function detailsValues(product: Product, master: Product | undefined): DetailsValues {
  const properties = Object.entries(product.properties).filter(
    ([slug, value]) => master?.properties[slug] !== value,
  );
  return {
    ...mapFields(TEXTS, (field) => own(product, field) ?? ''),
    ...mapFields(NUMBERS, (field) => own(product, field) ?? ''),
    state: own(product, 'state') ?? '',
    requires_shipping: product.requires_shipping,
    category_ids: product.category_ids,
    properties: Object.fromEntries(properties),
    meta: Object.keys(product.meta).length > 0 ? JSON.stringify(product.meta, null, 2) : '',
  };
}

export function detailsBody(values: DetailsValues, defined: readonly Schema<'Property'>[]): ProductChanges {
  const typeOf = (slug: string): string | undefined =>
    defined.find((property) => property.slug === slug)?.type;
  // A number's field gives text for the likes of `1.50`.
  const properties = Object.entries(values.properties)
    .filter(([, value]) => value !== '')
    .map(
      ([slug, value]) =>
        [slug, typeOf(slug) === 'number' || typeOf(slug) === 'integer' ? Number(value) : value] as const,
    );
  return {
    ...mapFields(TEXTS, (field) => values[field].trim() || null),
    ...mapFields(NUMBERS, (field) => numberOf(values[field])),
    state: values.state || null,
    requires_shipping: values.requires_shipping,
    category_ids: values.category_ids,
    properties: Object.fromEntries(properties),
    meta: metaOf(values.meta),
  };
}

function metaOf(json: string): Record<string, unknown> {
  const fault = new FieldError('meta', 'must be a JSON object, such as {"floor": 2}');
  let meta: unknown;
  try {
    meta = JSON.parse(json.trim() || '{}');
  } catch (cause) {
    throw Object.assign(fault, { cause });
  }
  if (typeof meta !== 'object' || meta === null || Array.isArray(meta)) throw fault;
  return { ...meta };
}
