/** What is valid for which type of product. Nothing here touches the database. */
import { camelCased, invalid, Problem } from '../../platform/index.js';
import { checkedProperties, type PropertyTypes } from '../rules/property-rules.js';
import { PRODUCT_TYPES, type ProductType } from '../rules/product-kinds.js';
import { labelOf, type Product } from '../product-store/product.entity.js';
import { bookingColumns, NO_BOOKING } from './booking-settings.js';
import type { NewProductDto, ProductChanges } from './products.dto.js';

const STOCKED: readonly ProductType[] = ['simple', 'variation', 'booking'];
const WITH_A_PAGE = PRODUCT_TYPES.filter((type) => type !== 'variation');

/** The fields that only some types have, and what is stored for the others. */
const TYPE_BOUND: [field: keyof ProductChanges, types: readonly ProductType[], blank: Partial<Product>][] = [
  ['slug', WITH_A_PAGE, { slug: null }],
  ['ext_title', WITH_A_PAGE, { extTitle: null }],
  ['meta_keywords', WITH_A_PAGE, { metaKeywords: null }],
  ['meta_description', WITH_A_PAGE, { metaDescription: null }],
  ['category_ids', WITH_A_PAGE, {}],
  ['manage_stock', STOCKED, { manageStock: false }],
  ['booking', ['booking', 'pool'], NO_BOOKING],
  ['pricing_strategy', ['pool'], { pricingStrategy: null }],
  ['reassign', ['pool'], { reassign: false }],
];

export function canHaveStock(type: ProductType): boolean {
  return STOCKED.includes(type);
}

/** A new product, still without its slug and its stock. */
export function newProduct(id: string, { stock, ...fields }: NewProductDto, types: PropertyTypes): Product {
  if (stock == null) return changedProduct(blankProduct(id), fields, types);
  if (fields.type && !canHaveStock(fields.type)) {
    const detail = `A product of type ${fields.type} has no stock of its own.`;
    throw new Problem('no_own_stock', detail).at('stock');
  }
  return changedProduct(blankProduct(id), { ...fields, manage_stock: fields.manage_stock ?? true }, types);
}

/** The product after the changes, or a refusal. Its price and its categories are kept elsewhere. */
export function changedProduct(stored: Product, changes: ProductChanges, types: PropertyTypes): Product {
  const { price, original_price, sale_price, sale_from, sale_until, category_ids, ...own } = changes;
  const { meta, properties, booking, ...plain } = own;
  const product: Product = { ...stored, ...camelCased(plain), ...bookingColumns(stored, booking) };
  if (meta !== undefined) product.meta = meta ?? {};
  if (properties !== undefined) product.properties = checkedProperties(properties ?? {}, types);
  if (product.type === 'booking' && stored.type !== 'booking')
    product.manageStock = changes.manage_stock ?? true;
  if (product.type === 'pool') product.pricingStrategy ??= 'lowest';

  if (product.type === 'variable' && product.sku !== null) {
    throw new Problem('field_not_for_type', 'A master has no SKU. Its variants have.').at('sku');
  }
  for (const [field, allowed, blank] of TYPE_BOUND) {
    if (allowed.includes(product.type)) continue;
    if (saysSomething(changes[field])) {
      throw new Problem('field_not_for_type', `A product of type ${product.type} has no ${field}.`).at(field);
    }
    Object.assign(product, blank);
  }
  if (product.type === 'variation') {
    if (!product.sku && !product.name) throw invalid('sku', 'is required');
  } else {
    if (!product.name) throw invalid('name', product.name === '' ? 'must not be empty' : 'is required');
    if (changes.state === null) throw invalid('state', 'can be null only on a variant');
    product.state ??= 'active';
  }
  if (product.stock > 0 && !canHaveStock(product.type)) {
    const detail = `${labelOf(stored)} has ${stored.stock} in stock, and type ${product.type} has none. Decrease it to 0 first.`;
    throw new Problem('type_change_blocked', detail);
  }
  return product;
}

/** A form or a spreadsheet sends every field, and an empty one is no fault. */
function saysSomething(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).some(Boolean) : Boolean(value);
}

/** What a new product starts from. */
export function blankProduct(id: string): Product {
  return {
    id,
    type: 'simple',
    state: null,
    masterId: null,
    variantOrder: 0,
    name: null,
    slug: null,
    sku: null,
    excerpt: null,
    description: null,
    extTitle: null,
    metaKeywords: null,
    metaDescription: null,
    meta: {},
    properties: {},
    weight: null,
    height: null,
    width: null,
    length: null,
    maxPerCart: null,
    externalUrl: null,
    taxCategory: null,
    requiresShipping: null,
    manageStock: false,
    stock: 0,
    pricingStrategy: null,
    reassign: false,
    ...NO_BOOKING,
  };
}
