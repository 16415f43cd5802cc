import { arrayOf, epochMs, statement } from '../platform/index.js';
import { LIMITED_USES, limitedUsesBy } from './discounts/discounts.queries.js';
import type { Terms } from './terms.js';

function listOf(rows: string): string {
  return `(SELECT coalesce(json_agg(term), '[]') FROM (${rows} ORDER BY seq) term)`;
}

const FEES = `
  SELECT id, product_id AS "productId", name, amount, per_unit AS "perUnit", per_guest AS "perGuest",
    after_guests AS "afterGuests", max_units AS "maxUnits", tax_category AS "taxCategory"
  FROM fees WHERE product_id = ANY(ARRAY(SELECT owner_id FROM family)) AND currency = $2`;

/** The products of the first parameter, with their masters, and with their categories and all above those. */
const WITH_PRODUCTS = `
  WITH RECURSIVE family AS (
    SELECT id, unnest(ARRAY[id, master_id]) AS owner_id FROM products WHERE id = ANY(${arrayOf('uuid', '$1')})),
  filed AS (
    SELECT id, unnest(ARRAY(SELECT category_id FROM product_categories WHERE product_id = owner_id)) AS category_id FROM family
    UNION SELECT id, (SELECT parent_id FROM categories WHERE id = category_id) FROM filed WHERE category_id IS NOT NULL)`;

const COVERED = `CASE WHEN product_ids <> '{}' OR category_ids <> '{}' THEN ARRAY(
  SELECT id FROM family WHERE owner_id = ANY(product_ids)
  UNION SELECT id FROM filed WHERE category_id = ANY(category_ids)) END`;

const DISCOUNTS = `
  SELECT id, name, code, code_key AS "codeKey", type, value, currency, exclusive, ${COVERED} AS "productIds",
    min_subtotal AS "minSubtotal", min_quantity AS "minQuantity", min_units AS "minUnits",
    ${epochMs('starts_at')} AS "from", ${epochMs('ends_at')} AS until,
    max_uses AS "maxUses", ${LIMITED_USES} AS uses,
    max_uses_per_customer AS "maxUsesPerCustomer", ${limitedUsesBy('$4::uuid', '$5::text')} AS "customerUses"
  FROM discounts d
  WHERE is_active AND (code_key = ANY(${arrayOf('text', '$3')}) OR code_key IS NULL AND tstzrange(starts_at, ends_at) @> $6::timestamptz)`;

const SHIPPING_METHODS = `
  SELECT id, name, countries, currency, rates, free_from AS "freeFrom", tax_category AS "taxCategory", is_pickup AS "isPickup"
  FROM shipping_methods`;

const TAX_RATES = `
  SELECT id, seq, name, percent, category, country_code AS "countryCode", region_keys AS "regionKeys",
    postal_key AS "postalKey", layer
  FROM tax_rates
  WHERE postal_key = ANY(${arrayOf('text', '$9')}) AND (country_code IS NULL OR country_code = ANY(${arrayOf('text', '$8')}))
    AND daterange(from_date, until_date) @> $7::date`;

/** One statement, so that a total never mixes the terms of two instants. */
export const readTerms = statement<
  [
    productIds: string[],
    currency: string,
    codeKeys: string[],
    userId: string | null,
    email: string | null,
    now: Date,
    today: string,
    countries: string[],
    postalPrefixes: string[],
  ],
  Pick<Terms, 'fees' | 'discounts' | 'shippingMethods' | 'taxRates'>
>(`${WITH_PRODUCTS}
  SELECT ${listOf(FEES)} AS fees, ${listOf(DISCOUNTS)} AS discounts,
    ${listOf(SHIPPING_METHODS)} AS "shippingMethods", ${listOf(TAX_RATES)} AS "taxRates"`);

/** Which of the products each of these discounts is for, whether or not it still runs. */
export const readCovered = statement<
  [productIds: string[], discountIds: string[]],
  { id: string; productIds: string[] | null }
>(
  `${WITH_PRODUCTS} SELECT id, ${COVERED} AS "productIds" FROM discounts WHERE id = ANY(${arrayOf('uuid', '$2')})`,
);
