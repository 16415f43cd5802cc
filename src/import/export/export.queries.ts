import { isBundle, joinPrice } from '../../catalog/index.js';
import { statement, unprepared } from '../../platform/index.js';
import { ENTRY_COLUMNS, type EntryRow } from '../entries.queries.js';

export interface ExportRow extends EntryRow {
  readonly isBundle: boolean;
  readonly masterSlug: string | null;
  readonly poolSlugs: string[];
}

export const useOneSnapshot = unprepared<[]>('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');

export const census = statement<[], { total: number; needsIds: boolean }>(
  'SELECT count(*) AS total, count(*) FILTER (WHERE sku IS NULL AND slug IS NULL) > 0 AS "needsIds" FROM products',
);

/** Oldest first, with each master's variants after it. */
export const openProducts = unprepared<[currency: string]>(`
  DECLARE exported NO SCROLL CURSOR FOR
  SELECT ${ENTRY_COLUMNS}, ${isBundle('p')} AS "isBundle", master.slug AS "masterSlug",
    to_json(ARRAY(SELECT pool.slug FROM product_relations relation JOIN products pool ON pool.id = relation.product_id
                  WHERE relation.related_id = p.id AND relation.type = 'single' ORDER BY relation.seq)) AS "poolSlugs"
  FROM products p LEFT JOIN products master ON master.id = p.master_id ${joinPrice('$1')}
  ORDER BY coalesce(master.seq, p.seq), master.id IS NOT NULL, p.variant_order, p.seq`);

export const nextProducts = unprepared<[], ExportRow>('FETCH 1000 FROM exported');
