import { type ImageRow, imagesOf } from '../../attachments/index.js';
import { arrayOf, epochMs, type Statement, statement } from '../../platform/index.js';
import type { PricingStrategy, ProductState, ProductType } from '../rules/product-kinds.js';
import type { PropertyValues } from '../rules/property-rules.js';
import { freeNow } from '../stock/snapshots/loads.queries.js';
import { type BookingSettings, bookingSettingsOf } from './booking-settings.js';

export interface PriceColumns {
  price: number | null;
  original_price: number | null;
  sale_price: number | null;
  sale_from: number | null;
  sale_until: number | null;
  current_price: number | null;
}

/**
 * A product's own values in one currency. Only `state` already takes its master into account.
 * Instants are milliseconds since the epoch.
 */
export interface ProductRow extends PriceColumns {
  id: string;
  type: ProductType;
  state: ProductState;
  own_state: ProductState | null;
  master_id: string | null;
  name: string | null;
  slug: string | null;
  sku: string | null;
  excerpt: string | null;
  description: string | null;
  ext_title: string | null;
  meta_keywords: string | null;
  meta_description: string | null;
  meta: Record<string, unknown>;
  properties: PropertyValues;
  weight: number | null;
  height: number | null;
  width: number | null;
  length: number | null;
  max_per_cart: number | null;
  external_url: string | null;
  tax_category: string | null;
  requires_shipping: boolean | null;
  manage_stock: boolean;
  stock: number;
  available: number | null;
  units_sold: number;
  last_sale_at: number | null;
  booking: BookingSettings | null;
  pricing_strategy: PricingStrategy | null;
  reassign: boolean;
  is_bundle: boolean;
  category_ids: string[];
  images: ImageRow[];
  created_at: number;
  updated_at: number;
}

export function stateOf(product: string): string {
  return `CASE WHEN ${product}.master_id IS NULL THEN coalesce(${product}.state, 'active')
    ELSE effective_state(${product}.state, (SELECT state FROM products WHERE id = ${product}.master_id)) END`;
}

export function isBundle(product: string): string {
  return `((SELECT true FROM product_relations WHERE product_id = ${product}.id AND type = 'bundle' LIMIT 1) IS NOT NULL)`;
}

/** The columns of a `ProductRow`, for a product `p` that is followed by `joinPrice`. */
export const PRODUCT_COLUMNS = `
  p.id, p.type, ${stateOf('p')} AS state, p.state AS own_state, p.master_id, p.name, p.slug, p.sku,
  p.excerpt, p.description, p.ext_title, p.meta_keywords, p.meta_description, p.meta, p.properties,
  p.weight, p.height, p.width, p.length, p.max_per_cart, p.external_url, p.tax_category, p.requires_shipping,
  price.unit_amount AS price, price.original_amount AS original_price, price.sale_unit_amount AS sale_price,
  ${epochMs('price.sale_from')} AS sale_from, ${epochMs('price.sale_until')} AS sale_until,
  price_at(price, statement_timestamp()) AS current_price,
  p.manage_stock, p.stock, ${freeNow('p')} AS available, p.units_sold, ${epochMs('p.last_sale_at')} AS last_sale_at,
  CASE WHEN p.type IN ('booking', 'pool') THEN ${bookingSettingsOf('p')} END AS booking,
  p.pricing_strategy, p.reassign, ${isBundle('p')} AS is_bundle,
  to_json(ARRAY(SELECT category_id FROM product_categories WHERE product_id = p.id ORDER BY position)) AS category_ids,
  ${imagesOf('product', 'p.id')} AS images,
  ${epochMs('p.created_at')} AS created_at, ${epochMs('p.updated_at')} AS updated_at`;

export function joinPrice(currency: string): string {
  return `LEFT JOIN product_prices price ON price.product_id = p.id AND price.currency = ${currency}`;
}

function productsWhere<Keys extends unknown[]>(
  rest: string,
): Statement<[currency: string, ...Keys], ProductRow> {
  return statement(`SELECT ${PRODUCT_COLUMNS} FROM products p ${joinPrice('$1')} WHERE ${rest}`);
}

export const productsNamed = productsWhere<[ids: string[], slugs: string[]]>(
  `p.id = ANY(${arrayOf('uuid', '$2')}) OR p.slug = ANY(${arrayOf('text', '$3')})`,
);

export const mastersAndVariants = productsWhere<[masterIds: string[], ofMasterIds: string[]]>(
  `p.id = ANY(${arrayOf('uuid', '$2')}) OR p.master_id = ANY(${arrayOf('uuid', '$3')}) ORDER BY p.variant_order, p.seq`,
);
