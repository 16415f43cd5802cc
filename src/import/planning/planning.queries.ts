/** These are planned for their values, since a list may have one entry or thousands. */
import {
  isBundle,
  joinPrice,
  peakClaimed,
  type Relation,
  type Sibling,
  structureAround,
  unended,
} from '../../catalog/index.js';
import { unprepared } from '../../platform/index.js';
import { ENTRY_COLUMNS, type EntryRow } from '../entries.queries.js';
import type { StoredSuggestions } from './suggestions.js';

export interface StockStanding {
  readonly isBundle: boolean;
  /** The peak of its live claims from now on. */
  readonly claimed: number;
}

export const entriesByKey = unprepared<
  [currency: string, ids: string[], skus: string[], slugs: string[]],
  EntryRow & StockStanding
>(`
  SELECT ${ENTRY_COLUMNS}, ${isBundle('p')} AS "isBundle", ${peakClaimed('p', 'statement_timestamp()')} AS claimed
  FROM products p ${joinPrice('$1')}
  WHERE p.id = ANY($2::uuid[] || ARRAY(
    SELECT id FROM products WHERE sku = ANY($3::text[]) UNION ALL SELECT id FROM products WHERE slug = ANY($4::text[])))`);

/** The SKUs that are one of these numbers with zeros before it. */
export const paddedSkus = unprepared<[numbers: string[]], { sku: string; name: string | null }>(
  `SELECT sku, name FROM products WHERE sku LIKE '0%' AND ltrim(sku, '0') = ANY($1::text[])`,
);

/** Each base and its numbered forms, as far as they are taken. ":" is the character after "9". */
export const takenSlugs = unprepared<[bases: string[]], { slug: string }>(`
  SELECT slug FROM products WHERE slug = ANY($1::text[])
  UNION ALL
  SELECT slug FROM unnest($1::text[]) AS base,
    LATERAL (SELECT slug FROM products WHERE slug >= base || '-0' AND slug < base || '-:' OFFSET 0) numbered`);

export const relationsAround = unprepared<[ids: string[]], Relation>(structureAround.text);

export interface PlacedVariant extends Sibling {
  readonly masterId: string | null;
  readonly variantOrder: number;
}

export const variantsOfMasters = unprepared<[masterIds: string[]], PlacedVariant>(`
  SELECT id, name, sku, properties, master_id AS "masterId", variant_order AS "variantOrder"
  FROM products WHERE master_id = ANY($1::uuid[]) ORDER BY seq`);

export const propertiesOfMasters = unprepared<[masterIds: string[]], Pick<Sibling, 'id' | 'properties'>>(
  'SELECT id, properties FROM products WHERE id = ANY($1::uuid[])',
);

export const suggestionsOf = unprepared<[ids: string[], types: readonly string[]], StoredSuggestions>(`
  SELECT product_id AS id, type, json_agg(related_id ORDER BY sort_order, seq) AS "targetIds" FROM product_relations
  WHERE product_id = ANY($1::uuid[]) AND type = ANY($2::text[]) GROUP BY product_id, type`);

export const claimedAmong = unprepared<[ids: string[]], { id: string }>(`
  SELECT product_id AS id FROM claims WHERE product_id = ANY($1::uuid[]) AND ${unended('claims')}
  UNION
  SELECT via_id FROM claims WHERE via_id = ANY($1::uuid[]) AND ${unended('claims')}`);
