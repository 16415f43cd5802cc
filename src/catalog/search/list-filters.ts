/** The list's filters as SQL, on a product `p` and its listing `l`. */
import type { AvailabilitySummary } from '../bookings/availability/availability.service.js';
import type { Dates } from '../bookings/planning/dates.js';
import { isBundle, stateOf } from '../products/products.queries.js';
import { forSale, offered } from '../products/structure/inheritance.js';
import { LISTED_STATES, type ProductState, type ProductType } from '../rules/product-kinds.js';
import type { PropertyValues } from '../rules/property-rules.js';
import { freeNow } from '../stock/snapshots/loads.queries.js';
import type { Sort } from './product-list.dto.js';
import type { MatchLevel } from './word-forms.js';

export interface Search {
  readonly text: string;
  /** Text search queries that stand in for the words as typed. */
  readonly queries?: Readonly<Record<MatchLevel, string> & { corrected?: string }>;
  /** Those of them that many listings match. Without it, the planner is left to judge. */
  readonly common?: readonly { column: string; query: string }[];
  /** Only the best two tiers are read, and the second only among the next few listings after this `seq`. */
  readonly glanceAfter?: number;
}

export interface Criteria {
  readonly currency: string;
  readonly seesAll: boolean;
  readonly search?: Search;
  readonly types?: ProductType[];
  readonly states?: ProductState[];
  readonly categoryIds?: string[];
  /** A product must have one value of each list. */
  readonly properties: PropertyValues[][];
  readonly priceRange?: { readonly min: number; readonly max: number };
  readonly inStock?: boolean;
  readonly inPool?: boolean;
  readonly stay?: Dates & { quantity: number; guests: number; currency: string };
  readonly sort?: Sort;
  /** The SQL for a `CardRow`, if that is all that is wanted of each product. */
  readonly cardColumns: string | null;
  /** How pools and booking bundles stand, which SQL can't work out. */
  readonly summaries: ReadonlyMap<string, AvailabilitySummary>;
}

/** Adds a value to a statement's parameters, and gives the SQL that stands for it. */
export type Bind = (value: unknown, type: string) => string;

export function hasFilters(criteria: Criteria): boolean {
  const { search, types, states, categoryIds, properties, priceRange, inStock, inPool, stay } = criteria;
  return [search, types, states, categoryIds, properties[0], priceRange, inStock, inPool, stay].some(
    (it) => it !== undefined,
  );
}

/** The search and the price range are not among these: they decide which indexes the list is read from. */
export function filtersOf(criteria: Criteria, bind: Bind): string[] {
  const { seesAll, types, states, categoryIds, properties, inPool, stay } = criteria;
  const filters = [stay ? `p.type IN ('booking', 'pool')` : `p.type <> 'variation'`];
  if (!seesAll) filters.push(`p.state IN ('${LISTED_STATES.join("', '")}')`);
  if (states) filters.push(`p.state = ANY(${bind(states, 'text[]')})`);
  if (types) filters.push(`p.type = ANY(${bind(types, 'text[]')})`);
  if (categoryIds) {
    const ids = bind(categoryIds, 'uuid[]');
    filters.push(`p.id IN (SELECT product_id FROM product_categories WHERE category_id = ANY(${ids}))`);
  }
  if (inPool !== undefined) filters.push(`${inPool ? '' : 'NOT '}${isPoolItem(seesAll)}`);
  // This lets an index find the candidates. A master's must then be met by one variant.
  for (const choices of properties) filters.push(`l.facets && ${facetsOf(choices, bind)}`);
  return [...filters, ...sellableFilter(criteria, bind)];
}

/** A pool that is hidden from the caller doesn't count. */
function isPoolItem(seesAll: boolean): string {
  return `EXISTS (
    SELECT FROM product_relations r JOIN products pool ON pool.id = r.product_id
    WHERE r.related_id = p.id AND r.type = 'single' ${seesAll ? '' : `AND pool.state NOT IN ('draft', 'inactive')`})`;
}

/** A master matches where one and the same variant has the properties, the price and the stock. */
function sellableFilter(criteria: Criteria, bind: Bind): string[] {
  const { properties, priceRange, inStock, currency } = criteria;
  if (properties.length === 0 && !priceRange && inStock === undefined) return [];

  const variants = `SELECT FROM products v WHERE v.master_id = p.id AND ${offered('v')}`;
  const facets = properties.map((choices) => facetsOf(choices, bind));
  const ofVariant = facets.map((wanted) => `property_facets(p.properties || v.properties) && ${wanted}`);
  if (priceRange) {
    ofVariant.push(`(
      SELECT price_at(price, statement_timestamp()) FROM product_prices price
      WHERE product_id IN (v.id, p.id) AND currency = ${bind(currency, 'text')} ORDER BY product_id = p.id LIMIT 1
    ) <@ ${bind(`[${priceRange.min},${priceRange.max}]`, 'int8range')}`);
  }
  const anyVariant = (...more: string[]): string =>
    `EXISTS (${[variants, ...ofVariant, ...more].join(' AND ')} OFFSET 0)`;
  const itself = facets.map((wanted) => `property_facets(p.properties) && ${wanted}`);
  const master = `(${anyVariant()} OR ${[`NOT EXISTS (${variants} OFFSET 0)`, ...itself].join(' AND ')})`;
  if (inStock === undefined) return [`(p.type <> 'variable' OR ${master})`];

  const hasStock = anyVariant(forSale('v', 'p'), `coalesce(${freeNow('v')}, 1) > 0`);
  const ownStock = hasOwnStock(criteria, bind);
  const [ofMaster, ofOthers] = inStock
    ? [hasStock, ownStock]
    : [`${master} AND NOT ${hasStock}`, `NOT ${ownStock}`];
  return [`CASE WHEN p.type = 'variable' THEN ${ofMaster} ELSE ${ofOthers} END`];
}

function hasOwnStock({ summaries }: Criteria, bind: Bind): string {
  const free = [...summaries].filter(([, { available }]) => available !== 0).map(([id]) => id);
  return `CASE
    WHEN p.type <> 'pool' AND NOT ${isBundle('p')} THEN coalesce(${freeNow('p')}, 1) > 0
    WHEN p.type <> 'simple' THEN p.id = ANY(${bind(free, 'uuid[]')})
    ELSE NOT EXISTS (
      SELECT FROM product_relations r JOIN products part ON part.id = r.related_id
      WHERE r.product_id = p.id AND r.type = 'bundle' AND (
        ${freeNow('part')} < r.quantity OR ${stateOf('part')} IN ('draft', 'inactive')
        OR part.type = 'variation' AND part.master_id IS NULL) OFFSET 0)
  END`;
}

function facetsOf(choices: PropertyValues[], bind: Bind): string {
  return `property_facets(VARIADIC ${bind(
    choices.map((choice) => JSON.stringify(choice)),
    'jsonb[]',
  )})`;
}
