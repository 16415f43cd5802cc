import { z } from 'zod';
import { ImageView, type ImageViews } from '../../attachments/index.js';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { PriceRangeView } from '../bookings/availability/availability.view.js';
import { PRICING_STRATEGIES, PRODUCT_STATES, PRODUCT_TYPES } from '../rules/product-kinds.js';
import { PropertyValue } from '../rules/property-rules.js';
import { STANDARD } from '../rules/tax-category.js';
import { BookingView, bookingView } from './booking-settings.js';
import { canHaveStock } from './product-rules.js';
import type { ProductRow } from './products.queries.js';

const Text = z.string().nullable();
const Whole = z.int().nullable();
const Measure = z.number().nullable();

const fields = {
  id: Uuid,
  type: z.enum(PRODUCT_TYPES),
  state: z.enum(PRODUCT_STATES),
  master_id: Uuid.nullable(),
  name: Text,
  slug: Text,
  sku: Text,
  excerpt: Text,
  description: Text,
  ext_title: Text,
  meta_keywords: Text,
  meta_description: Text,
  meta: z.record(z.string(), z.unknown()),
  weight: Measure,
  height: Measure,
  width: Measure,
  length: Measure,
  currency: z.string(),
  price: Whole,
  original_price: Whole,
  sale_price: Whole,
  sale_from: Timestamp.nullable(),
  sale_until: Timestamp.nullable(),
  current_price: Whole,
  manage_stock: z.boolean(),
  stock: Whole.describe('Units on hand. Null where the product can have none of its own'),
  available: Whole.describe('Null if unlimited'),
  units_sold: z.int(),
  last_sale_at: Timestamp.nullable(),
  properties: z.record(z.string(), PropertyValue),
  category_ids: z.array(Uuid),
  max_per_cart: Whole,
  external_url: Text,
  tax_category: z.string(),
  requires_shipping: z.boolean(),
  is_bundle: z.boolean(),
  is_dated: z.boolean().describe('Whether it is booked for a period. A pool is if its items are'),
  booking: BookingView.nullable(),
  pricing_strategy: z.enum(PRICING_STRATEGIES).nullable(),
  reassign: z.boolean(),
  images: z.array(ImageView),
  created_at: Timestamp,
  updated_at: Timestamp,
  inherited: z.array(z.string()).optional().describe("On a variant, the fields that read as its master's"),
};

const VariantView = z.object(fields).meta({ id: 'Variant' });

export const ProductView = z
  .object({ ...fields, variants: z.array(VariantView).optional(), price_range: PriceRangeView.optional() })
  .meta({ id: 'Product' });
export type ProductView = z.output<typeof ProductView>;

export interface ViewContext {
  readonly currency: string;
  readonly shopTimeZone: string;
  readonly images: ImageViews;
}

export function productView(row: ProductRow, { currency, shopTimeZone, images }: ViewContext): ProductView {
  const hasOwnStock = canHaveStock(row.type) && !row.is_bundle;
  return {
    id: row.id,
    type: row.type,
    state: row.state,
    master_id: row.master_id,
    name: row.name,
    slug: row.slug,
    sku: row.sku,
    excerpt: row.excerpt,
    description: row.description,
    ext_title: row.ext_title,
    meta_keywords: row.meta_keywords,
    meta_description: row.meta_description,
    meta: row.meta,
    weight: row.weight,
    height: row.height,
    width: row.width,
    length: row.length,
    currency,
    price: row.price,
    original_price: row.original_price,
    sale_price: row.sale_price,
    sale_from: iso(row.sale_from),
    sale_until: iso(row.sale_until),
    current_price: row.current_price,
    manage_stock: hasOwnStock && row.manage_stock,
    stock: hasOwnStock ? row.stock : null,
    available: row.available,
    units_sold: row.units_sold,
    last_sale_at: iso(row.last_sale_at),
    properties: row.properties,
    category_ids: row.category_ids,
    max_per_cart: row.max_per_cart,
    external_url: row.external_url,
    tax_category: row.tax_category ?? STANDARD,
    requires_shipping: row.requires_shipping ?? row.booking === null,
    is_bundle: row.is_bundle,
    is_dated: row.type === 'booking',
    booking: row.booking && bookingView(row.booking, shopTimeZone),
    pricing_strategy: row.pricing_strategy,
    reassign: row.reassign,
    images: images.of(row.images),
    created_at: iso(row.created_at),
    updated_at: iso(row.updated_at),
  };
}
