import { type Statement, statement, unprepared } from '../../platform/index.js';
import type { CardRow } from '../products/product-card.js';
import { joinPrice, PRODUCT_COLUMNS, type ProductRow } from '../products/products.queries.js';
import { type Bind, type Criteria, filtersOf, hasFilters } from './list-filters.js';
import { type ListPosition, type SortTier, tiersOf } from './list-order.js';
import { type PriceSource, priceSources } from './list-prices.js';
import { matchesAsTyped } from './list-search.js';

/** The largest page, and the row that tells whether another follows. */
export const MAX_ROWS = 101;

export type ListRow = ListPosition & (ProductRow | CardRow | { id: string }) & { isAsTyped?: boolean | null };

type Call<Row> = [Statement<unknown[], Row>, ...unknown[]];

const SEQ = { listing: 'l.seq', price: 'lp.seq', sales: 'ls.seq' };

/**
 * Up to `count` products after a position. A plain list has one good plan, and keeps it. A filter's best plan depends
 * on how much it lets through, so that list leaves out the products' details, which would take longest to plan.
 * A search has them, as it has spent a statement on its words. A glance has one plan too.
 */
export function listRows(criteria: Criteria, after: ListPosition | null, count: number): Call<ListRow> {
  const { values, bind } = parameters();
  const isDescending = criteria.sort?.startsWith('-') ?? false;
  const direction = isDescending ? 'DESC' : 'ASC';
  const isGlance = criteria.search?.glanceAfter !== undefined;
  const isPlain = isGlance || (!hasFilters(criteria) && criteria.summaries.size === 0);
  const tiers = tiersOf(criteria);
  const sortKey = tiers[0]?.key;

  const { search } = criteria;
  const hasDetails = isPlain || (search !== undefined && !criteria.stay);

  const limit = isPlain ? MAX_ROWS : count;
  const orderBy = (columns: string[]): string =>
    `ORDER BY ${columns.map((column) => `${column} ${direction}`).join()}`;

  const selects = tiers.flatMap((tier, index) => {
    if (index < (after?.tier ?? 0) || (tier.isEmpty && index !== after?.tier)) return [];
    const key = tier.key?.sql ?? `NULL::${sortKey?.type ?? 'bigint'}`;
    const flag =
      search && !isGlance ? `, ${tier.isExact ? 'true' : matchesAsTyped(search, bind)} AS "isAsTyped"` : '';
    const parts = partsOf(criteria, tier, bind).map(({ rows, seq }) => {
      const columns = tier.key ? [key, seq] : [seq];
      const bounds = after?.tier === index ? boundsOf(tier, after, bind) : null;
      const isLater = bounds ? `AND (${columns.join()}) ${isDescending ? '<' : '>'} (${bounds.join()})` : '';
      return `(SELECT ${isPlain ? 'p.*' : 'p.id, p.seq'}, ${index} AS tier, ${key} AS key${flag} FROM ${rows} ${isLater} ${orderBy(columns)} LIMIT ${limit})`;
    });
    return parts.length === 1 ? parts : `(${parts.join(' UNION ALL ')} ${orderBy(['key', 'seq'])})`;
  });
  const page = hasDetails && !isPlain ? 'page' : 'p';
  const order = [...(sortKey ? ['key'] : []), 'seq'].map((column) => `${page}.${column} ${direction}`);
  const text = `
    SELECT ${hasDetails ? (criteria.cardColumns ?? PRODUCT_COLUMNS) : 'p.id'}, ${page}.tier, ${page}.key, ${page}.seq ${search && !isGlance ? ', "isAsTyped"' : ''}
    FROM (SELECT * FROM (${selects.join(' UNION ALL ')}) tiers LIMIT ${bind(count, 'int')}) ${page}
    ${page === 'p' ? '' : 'JOIN products p USING (id)'}
    ${hasDetails ? joinPrice(bind(criteria.currency, 'text')) : ''}
    ORDER BY ${[...(tiers.length > 1 ? [`${page}.tier`] : []), ...order].join()}`;
  return [isPlain ? statement(text) : unprepared(text), ...values];
}

export function countRows(criteria: Criteria): Call<{ total: number }> {
  const { values, bind } = parameters();
  const parts = tiersOf(criteria).flatMap((tier) => (tier.isEmpty ? [] : partsOf(criteria, tier, bind)));
  const counts = parts.map(({ rows }) => `(SELECT count(*) FROM ${rows})`);
  return [unprepared(`SELECT ${counts.join(' + ')} AS total`), ...values];
}

/** Whether a position could have come from this list. */
export function isPositionIn(criteria: Criteria, { tier: index, key }: ListPosition): boolean {
  const tier = tiersOf(criteria)[index];
  if (!tier?.key) return tier !== undefined && key === null;
  return typeof key === (tier.key.type === 'text' ? 'string' : 'number');
}

/** Every table has the product's `seq`, so the one whose index gives the order can break its ties too. */
function partsOf(criteria: Criteria, tier: SortTier, bind: Bind): { rows: string; seq: string }[] {
  const hasListing =
    tier.join === 'listing' || criteria.search !== undefined || criteria.properties.length > 0;
  const hasPrice = tier.join === 'price' || criteria.priceRange !== undefined;
  const filters = [...filtersOf(criteria, bind), ...tier.filters(bind)].join(' AND ');
  const part = (prices?: PriceSource): { rows: string; seq: string } => ({
    rows: `products p
      ${hasListing ? 'JOIN product_listings l ON l.product_id = p.id' : ''}
      ${tier.join === 'sales' ? 'JOIN listed_sales ls ON ls.product_id = p.id' : ''}
      ${prices ? `JOIN (${prices(bind)}) lp ON lp.product_id = p.id` : ''} WHERE ${filters}`,
    seq: tier.join ? SEQ[tier.join] : hasListing ? SEQ.listing : 'p.seq',
  });
  return hasPrice ? priceSources(criteria).map(part) : [part()];
}

function boundsOf({ key }: SortTier, after: ListPosition, bind: Bind): string[] {
  return [...(key ? [bind(after.key, key.type)] : []), bind(after.seq, 'bigint')];
}

function parameters(): { values: unknown[]; bind: Bind } {
  const values: unknown[] = [];
  return { values, bind: (value, type) => `$${values.push(value)}::${type}` };
}
