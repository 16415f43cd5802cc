import { z } from 'zod';
import { offered } from '../products/structure/inheritance.js';
import type { Bind, Criteria, Search } from './list-filters.js';
import { priceSources } from './list-prices.js';
import {
  isCommon,
  isRare,
  matches,
  matchesAtAGlance,
  matchesFew,
  queryAt,
  type Rank,
} from './list-search.js';

/**
 * A stretch of the list that one index can give in order. The list is its tiers end to end, and a later
 * tier isn't run once the page is full, so nothing has to rank or sort every match.
 */
export interface SortTier {
  readonly join?: 'listing' | 'price' | 'sales';
  /** What it is sorted by, before the order of creation. */
  readonly key?: { readonly sql: string; readonly type: 'text' | 'bigint' };
  readonly filters: (bind: Bind) => string[];
  /** Its products have the very name or SKU that is searched for. */
  readonly isExact?: boolean;
  /** It isn't read, but keeps its number, which a cursor may hold. */
  readonly isEmpty?: boolean;
}

/** A row's place in the list. */
export const ListPosition = z.object({
  tier: z.int().min(0),
  key: z.union([z.string(), z.int()]).nullable(),
  seq: z.int(),
});
export type ListPosition = z.output<typeof ListPosition>;

const WIDEST: Rank = ['document', 'corrected'];

export function tiersOf(criteria: Criteria): SortTier[] {
  const { sort, search, priceRange } = criteria;
  if (search && !sort) return byRelevance(criteria, search);
  const filters = (bind: Bind): string[] =>
    search ? [(isRare(search, WIDEST) ? matchesFew : matches)(search, WIDEST, bind)] : [];

  switch (sort) {
    case 'name':
    case '-name':
      return [{ join: 'listing', key: { sql: 'l.name_key', type: 'text' }, filters }];
    case 'units_sold':
    case '-units_sold':
      return [{ join: 'sales', key: { sql: 'ls.units_sold', type: 'bigint' }, filters }];
    case 'price':
    case '-price': {
      const priced: SortTier = { join: 'price', key: { sql: 'lp.lowest', type: 'bigint' }, filters };
      const unpriced: SortTier = {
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
function byRelevance({ seesAll }: Criteria, search: Search): SortTier[] {
  const { glanceAfter } = search;
  // A glance keeps its plan only if the planner never sees the text.
  const value = (sql: string): string => (glanceAfter === undefined ? sql : `(SELECT ${sql})`);
  const name = (bind: Bind): string => value(`fold_text(${bind(search.text, 'text')})`);
  const ownerOfSku = (bind: Bind): string => `ARRAY(
    SELECT coalesce(v.master_id, v.id) FROM products v
    WHERE v.sku = ${value(bind(search.text, 'text'))} ${seesAll ? '' : `AND ${offered('v')}`})`;
  const isExact = (bind: Bind): string =>
    `(l.name_key = ${name(bind)} OR l.product_id = ANY(${ownerOfSku(bind)}))`;

  const exact: SortTier = { isExact: true, filters: (bind) => [isExact(bind)] };
  if (glanceAfter !== undefined) {
    return [
      exact,
      { filters: (bind) => [matchesAtAGlance(search.text, glanceAfter, bind), `NOT ${isExact(bind)}`] },
    ];
  }

  const ranked = RANKS.map((rank, index): SortTier => {
    // A column's last rank takes all that its earlier ones do.
    const earlier = new Map(RANKS.slice(0, index));
    const [column, level] = rank;
    const previous = earlier.get(column);
    // What a rank adds to common words may well be rare.
    const isFew = isRare(search, rank) || (previous !== undefined && isCommon(search, [column, previous]));
    return {
      isEmpty: previous !== undefined && queryAt(search, previous) === queryAt(search, level),
      filters: (bind) => [
        (isFew ? matchesFew : matches)(search, rank, bind),
        ...[...earlier].map((other) => `NOT ${matches(search, other, bind)}`),
        `NOT ${isExact(bind)}`,
      ],
    };
  });
  return [exact, ...ranked];
}
