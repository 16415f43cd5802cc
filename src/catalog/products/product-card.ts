/** What a grid shows of a product. A list that asks for no more than this reads no more. */
import { type ImageRow, imagesOf } from '../../attachments/index.js';
import { freeNow } from '../stock/snapshots/loads.queries.js';
import type { ProductField, ProductPart } from './product-fields.js';
import type { ViewContext } from './product.view.js';
import { isBundle, type ProductRow } from './products.queries.js';

const STORED = ['id', 'type', 'state', 'name', 'slug', 'sku', 'excerpt'] as const;
const PRICES = ['price', 'original_price', 'sale_price', 'current_price'] as const;
/** Only a master has a `price_range`, and masters are read whole. */
const CARD_FIELDS = new Set<ProductField>([
  ...STORED,
  ...PRICES,
  'currency',
  'available',
  'images',
  'price_range',
]);

export interface CardRow extends Pick<ProductRow, (typeof STORED)[number] | (typeof PRICES)[number]> {
  available?: number | null;
  is_bundle?: boolean;
  images?: ImageRow[];
}

/**
 * The columns of a `CardRow`, for a product `p` that is no variant and is followed by `joinPrice`. Null if a field
 * needs more. Each text is a statement that every connection keeps, so there are only four.
 */
export function cardColumns(fields: readonly ProductField[]): string | null {
  if (!fields.every((field) => CARD_FIELDS.has(field))) return null;
  return [
    ...STORED.map((column) => `p.${column}`),
    'price.unit_amount AS price, price.original_amount AS original_price, price.sale_unit_amount AS sale_price',
    'price_at(price, statement_timestamp()) AS current_price',
    ...(fields.includes('available') ? [`${freeNow('p')} AS available, ${isBundle('p')} AS is_bundle`] : []),
    ...(fields.includes('images') ? [`${imagesOf('product', 'p.id')} AS images`] : []),
  ].join(', ');
}

/** The prices and the stock of masters, pools and bundles follow from other products. */
export function isWholeInItself({ type, is_bundle }: CardRow): boolean {
  return type !== 'variable' && type !== 'pool' && !is_bundle;
}

export function cardView(row: CardRow, { currency, images }: ViewContext): ProductPart {
  // Spreading the row would take a twentieth of the whole request.
  return {
    id: row.id,
    type: row.type,
    state: row.state,
    name: row.name,
    slug: row.slug,
    sku: row.sku,
    excerpt: row.excerpt,
    currency,
    price: row.price,
    original_price: row.original_price,
    sale_price: row.sale_price,
    current_price: row.current_price,
    available: row.available,
    images: row.images && images.of(row.images),
  };
}
