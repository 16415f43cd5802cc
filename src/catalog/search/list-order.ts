import { z } from 'zod';
import { offered } from '../variants/inheritance.js';
import type { Bind, Criteria, Search } from './list-filters.js';
import { priceSources } from './list-prices.js';
import type { Level } from './word-forms.js';

/**
 * A stretch of the list that one index can give in order. The list is its tiers end to end, and a later
 * tier isn't run once the page is full, so nothing has to rank or sort every match.
 */
export interface Tier {
  readonly join?: 'listing' | 'price' | 'sales';
  /** What it is sorted by, before the order of creation. */
  readonly key?: { readonly sql: string; readonly type: 'text' | 'bigint' };
  readonly filters: (bind: Bind) => string[];
  /** It isn't read, but keeps its number, which a cursor may hold. */
  readonly isEmpty?: boolean;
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
  const filters = (bind: Bind): string[] =>
    search ? [matches(search, ['document', 'corrected'], bind)] : [];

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

type Rank = readonly [column: 'title' | 'document', level: Level | 'corrected'];

/** Whole words come before parts of words, and within each kind the name and the SKU before the texts. */
const RANKS: readonly Rank[] = [
  ['title', 'whole'],
  ['title', 'forms'],
  ['title', 'unfinished'],
  ['document', 'forms'],
  ['document', 'unfinished'],
  ['title', 'parts'],
  ['document', 'parts'],
  ['title', 'corrected'],
  ['document', 'corrected'],
];

/** The very name or SKU, then each rank. */
function byRelevance({ isAdmin }: Criteria, search: Search): Tier[] {
  const name = (bind: Bind): string => `fold_text(${bind(search.text, 'text')})`;
  const ownerOfSku = (bind: Bind): string => `ARRAY(
    SELECT coalesce(v.master_id, v.id) FROM products v
    WHERE v.sku = ${bind(search.text, 'text')} ${isAdmin ? '' : `AND ${offered('v')}`})`;
  const isExact = (bind: Bind): string =>
    `(l.name_key = ${name(bind)} OR l.product_id = ANY(${ownerOfSku(bind)}))`;

  const ranked = RANKS.map((rank, index): Tier => {
    // A column's last rank takes all that its earlier ones do.
    const earlier = new Map(RANKS.slice(0, index));
    const previous = earlier.get(rank[0]);
    return {
      isEmpty: previous !== undefined && queryAt(search, previous) === queryAt(search, rank[1]),
      filters: (bind) => [
        matches(search, rank, bind),
        ...[...earlier].map((other) => `NOT ${matches(search, other, bind)}`),
        `NOT ${isExact(bind)}`,
      ],
    };
  });
  return [{ filters: (bind) => [isExact(bind)] }, ...ranked];
}

/** Whether a listing `l` has the words just as they are typed. */
export function matchesAsTyped({ text }: Search, bind: Bind): string {
  return matches({ text }, ['document', 'unfinished'], bind);
}

function matches(search: Search, [column, level]: Rank, bind: Bind): string {
  const query = queryAt(search, level);
  return `l.${column} @@ ${query ? bind(query, 'tsquery') : `search_query(${bind(search.text, 'text')})`}`;
}

function queryAt({ queries }: Search, level: Rank[1]): string | undefined {
  return queries?.[level] ?? queries?.parts;
}
