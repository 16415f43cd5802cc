import { isBundle, joinPrice } from '../../catalog/index.js';
import { statement, unprepared } from '../../platform/index.js';
import { ENTRY_COLUMNS, type EntryRow } from '../entries.queries.js';
import { OPT_IN_FIELDS } from '../reading/fields.js';

export interface ExportRow extends EntryRow {
  readonly isBundle: boolean;
  readonly masterSlug: string | null;
  readonly poolSlugs: string[];
}

export const useOneSnapshot = unprepared<[]>('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');

const UNUSED = OPT_IN_FIELDS.map(
  (field) => `CASE WHEN count(${field.replace('.', '_')}) = 0 THEN '${field}' END`,
);

/** Ids are needed only if some variant has no SKU, so that nothing else tells it apart. */
export const census = statement<[], { total: number; unused: string[] }>(`
  SELECT count(*) AS total, array_remove(ARRAY[
    CASE WHEN count(*) FILTER (WHERE sku IS NULL AND slug IS NULL) = 0 THEN 'id' END, ${UNUSED.join(', ')}], NULL) AS unused
  FROM products`);

/** Oldest first, with each master's variants after it. */
export const openProducts = unprepared<[currency: string]>(`
  DECLARE exported NO SCROLL CURSOR FOR
  SELECT ${ENTRY_COLUMNS}, ${isBundle('p')} AS "isBundle", master.slug AS "masterSlug",
    to_json(ARRAY(SELECT pool.slug FROM product_relations relation JOIN products pool ON pool.id = relation.product_id
                  WHERE relation.related_id = p.id AND relation.type = 'single' ORDER BY relation.seq)) AS "poolSlugs"
  FROM products p LEFT JOIN products master ON master.id = p.master_id ${joinPrice('$1')}
  ORDER BY coalesce(master.seq, p.seq), master.id IS NOT NULL, p.variant_order, p.seq`);

export const nextProducts = unprepared<[], ExportRow>('FETCH 1000 FROM exported');
