/** A product with all that a row of a file says about it, as import and export both read it. */
import { eachField, type PriceGroup, priceGroup, type Product } from '../catalog/index.js';
import { statement } from '../platform/index.js';
import type { PropertyDefinition } from './reading/columns.js';

export interface Entry {
  readonly product: Product;
  /** In the shop's currency. */
  readonly price: PriceGroup | null;
  readonly categoryIds: readonly string[];
  readonly poolIds: readonly string[];
}

export interface EntryRow extends Omit<Entry, 'price'>, PriceGroup {}

/** The columns of an `EntryRow`, for a product `p` that is followed by `joinPrice`. */
export const ENTRY_COLUMNS = `
  (SELECT row_to_json(own) FROM (SELECT ${eachField((column, field) => `p.${column} AS ${field}`)}, p.stock) own) AS product,
  price.unit_amount AS "unitAmount", price.original_amount AS "originalAmount",
  price.sale_unit_amount AS "saleUnitAmount", price.sale_from AS "saleFrom", price.sale_until AS "saleUntil",
  to_json(ARRAY(SELECT category_id FROM product_categories WHERE product_id = p.id ORDER BY position)) AS "categoryIds",
  to_json(ARRAY(SELECT product_id FROM product_relations WHERE related_id = p.id AND type = 'single' ORDER BY seq)) AS "poolIds"`;

export function entryOf(row: EntryRow): Entry {
  const { product, categoryIds, poolIds } = row;
  return { product, price: priceGroup(row), categoryIds, poolIds };
}

export const allProperties = statement<[], PropertyDefinition>(
  'SELECT name, slug, type FROM properties ORDER BY seq',
);

export interface CategoryNode {
  readonly id: string;
  readonly parentId: string | null;
  readonly name: string;
  /** Null until it is stored. */
  readonly slug: string | null;
}

export const allCategories = statement<[], CategoryNode>(
  'SELECT id, parent_id AS "parentId", name, slug FROM categories ORDER BY seq',
);

/** What a product can be known by. */
export interface ProductKeys extends Pick<
  Product,
  'id' | 'sku' | 'slug' | 'name' | 'type' | 'masterId' | 'properties' | 'taxCategory'
> {
  /** In the shop that it came from. */
  readonly foreignId: string | null;
  readonly importedTaxCategory: string | null;
}

/** Takes the names of the entries of `meta` that hold the last two. */
export const allProductKeys = statement<[idEntry: string | null, taxEntry: string], ProductKeys>(`
  SELECT id, sku, slug, name, type, master_id AS "masterId", properties, tax_category AS "taxCategory",
    meta ->> $1::text AS "foreignId", meta ->> $2::text AS "importedTaxCategory"
  FROM products ORDER BY seq`);
