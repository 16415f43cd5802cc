import { z } from 'zod';
import { offered } from '../variants/inheritance.js';
import type { Bind, Criteria } from './list-filters.js';
import { priceSources } from './list-prices.js';

/**
 * A stretch of the list that one index can give in order. The list is its tiers end to end, and a later
 * tier isn't run once the page is full, so nothing has to rank or sort every match.
 */
export interface Tier {
  readonly join?: 'listing' | 'price' | 'sales';
  /** What it is sorted by, before the order of creation. */
  readonly key?: { readonly sql: string; readonly type: 'text' | 'bigint' };
  readonly filters: (bind: Bind) => string[];
}

/** A row's place in the list. */
export const Position = z.object({
  tier: z.int().min(0),
  key: z.union([z.string(), z.int()]).nullable(),
  seq: z.int(),
});
export type Position = z.output<typeof Position>;

export function tiersOf(criteria: Criteria): Tier[] {
  const { sort, search, priceRange } = criteria;
  if (search && !sort) return byRelevance(criteria, search);
  const filters = (bind: Bind): string[] => (search ? [`l.document @@ ${queryOf(search, bind)}`] : []);

  switch (sort) {
    case 'name':
    case '-name':
      return [{ join: 'listing', key: { sql: 'l.name_key', type: 'text' }, filters }];
    case 'units_sold':
    case '-units_sold':
      return [{ join: 'sales', key: { sql: 'ls.units_sold', type: 'bigint' }, filters }];
    case 'price':
    case '-price': {
      const priced: Tier = { join: 'price', key: { sql: 'lp.lowest', type: 'bigint' }, filters };
      const unpriced: Tier = {
        filters: (bind) => [
          ...filters(bind),
          ...priceSources(criteria).map(
            (source) => `NOT EXISTS (SELECT FROM (${source(bind)}) lp WHERE lp.product_id = p.id)`,
          ),
        ],
      };
      return priceRange ? [priced] : [priced, unpriced];
    }
    default:
      return [{ filters }];
  }
}

/** The very name or SKU, then all the words in the name or SKU, then in any text. */
function byRelevance({ isAdmin }: Criteria, search: NonNullable<Criteria['search']>): Tier[] {
  const name = (bind: Bind): string => `fold_text(${bind(search.text, 'text')})`;
  const ownerOfSku = (bind: Bind): string => `ARRAY(
    SELECT coalesce(v.master_id, v.id) FROM products v
    WHERE v.sku = ${bind(search.text, 'text')} ${isAdmin ? '' : `AND ${offered('v')}`})`;
  const isExact = (bind: Bind): string =>
    `(l.name_key = ${name(bind)} OR l.product_id = ANY(${ownerOfSku(bind)}))`;
  const has = (column: string, bind: Bind): string => `l.${column} @@ ${queryOf(search, bind)}`;
  return [
    { filters: (bind) => [isExact(bind)] },
    { filters: (bind) => [has('title', bind), `NOT ${isExact(bind)}`] },
    { filters: (bind) => [has('document', bind), `NOT ${has('title', bind)}`, `NOT ${isExact(bind)}`] },
  ];
}

function queryOf({ text, corrected }: NonNullable<Criteria['search']>, bind: Bind): string {
  return corrected === undefined ? `search_query(${bind(text, 'text')})` : bind(corrected, 'tsquery');
}
