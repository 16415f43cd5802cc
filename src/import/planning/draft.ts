/** What a row makes of its product, by the rules that a request goes through. */
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  blankProduct,
  canHaveStock,
  changedPrice,
  changedProduct,
  labelOf,
  type Product,
  ProductChanges,
  type PropertyTypes,
  requireTaxCategory,
} from '../../catalog/index.js';
import { Problem, validate } from '../../platform/index.js';
import type { CategoryTree } from '../category-tree.js';
import type { Entry } from '../entries.queries.js';
import { causesOf, type Faults, Unreadable } from '../faults.js';
import type { SheetRow } from '../reading/sheet.js';
import type { StockStanding } from './planning.queries.js';
import type { Suggestions } from './suggestions.js';

export type Stored = Entry & StockStanding;

/** An entry as it will be. Its product's `stock` is the level to be reached. */
export interface Draft extends Entry {
  readonly row: SheetRow;
  readonly stored: Stored | undefined;
  poolIds: readonly string[];
  /** The lists that it is to get in the place of its own. */
  suggestions?: Suggestions;
}

export interface DraftRules {
  readonly propertyTypes: PropertyTypes;
  readonly categories: CategoryTree;
  readonly taxCategories: readonly string[];
  readonly timeZone: string;
  readonly faults: Faults;
}

/** Still without its new slug, master and pools, which depend on other rows. Undefined if it has no product. */
export function draftOf(row: SheetRow, stored: Stored | undefined, rules: DraftRules): Draft | undefined {
  const { values, unread } = row;
  const attempt = <Result>(field: string, step: () => Result): Result | undefined => {
    try {
      return step();
    } catch (error) {
      // What only follows from a cell that couldn't be read is no second fault.
      const causes = causesOf(error, field).filter(
        (it) => !unread.includes(it.field) && !unread.includes(field),
      );
      for (const cause of causes) rules.faults.add(row.number, cause.field, cause.message);
      return undefined;
    }
  };

  const { category } = values;
  const named =
    category === undefined ? undefined : attempt('category', () => rules.categories.idsIn(category ?? ''));
  const type = values.type ?? stored?.product.type ?? (values.master ? 'variation' : 'simple');
  const price =
    attempt('price', () => changedPrice(stored?.price ?? null, values, type, rules.timeZone)) ?? null;
  const product = attempt('type', () => productOf(row, type, stored?.product, named, rules.propertyTypes));
  if (!product) return undefined;
  attempt('stock', () => setStock(product, values.stock, stored));
  attempt('tax_category', () =>
    requireTaxCategory(product.taxCategory, stored?.product.taxCategory ?? null, rules.taxCategories),
  );
  // A variant is in its master's categories.
  const categoryIds = product.type === 'variation' ? [] : (named ?? stored?.categoryIds ?? []);
  return { row, stored, product, price, categoryIds, poolIds: stored?.poolIds ?? [] };
}

function productOf(
  { values, propertySlugs, metaEntries }: SheetRow,
  type: Product['type'],
  stored: Product | undefined,
  categoryIds: string[] | undefined,
  types: PropertyTypes,
): Product {
  const { id, master, pool, category, property, stock, images, related, upsell, cross_sell, ...fields } =
    values;
  const changes: ProductChanges = { ...fields, type };
  // Only a variant's state can be null, and only a variant goes without a slug.
  if (type !== 'variation') changes.state ??= undefined;
  changes.slug ??= undefined;
  if (stock != null && canHaveStock(type)) changes.manage_stock ??= true;
  if (categoryIds)
    changes.category_ids = validate(ProductChanges.shape.category_ids, categoryIds, 'category');
  if (propertySlugs.size > 0) {
    const before = changes.properties === undefined ? stored?.properties : changes.properties;
    const others = Object.entries(before ?? {}).filter(([slug]) => !propertySlugs.has(slug));
    const merged = { ...Object.fromEntries(others), ...property };
    const filled = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null));
    changes.properties = validate(ProductChanges.shape.properties, filled, 'properties');
  }
  if (metaEntries) {
    const entries = Object.entries(metaEntries).filter(([, value]) => value !== undefined);
    const kept = Object.entries({ ...stored?.meta, ...Object.fromEntries(entries) }).filter(
      ([key]) => metaEntries[key] !== null,
    );
    changes.meta = validate(ProductChanges.shape.meta, Object.fromEntries(kept), 'meta');
  }
  return changedProduct(stored ?? blankProduct(id ?? randomUUID()), changes, types);
}

function setStock(product: Product, level: number | null | undefined, stored: Stored | undefined): void {
  const refusal = (cause: string): Problem =>
    new Problem('no_own_stock', `${labelOf(product)} is ${cause}, and has no stock of its own.`);
  if (level != null) {
    if (!canHaveStock(product.type)) throw refusal(`of type ${product.type}`);
    if (stored?.isBundle) throw refusal('a bundle');
    product.stock = level;
  }
  if (!stored || !product.manageStock) return;
  if (stored.isBundle && !stored.product.manageStock) throw refusal('a bundle').at('manage_stock');
  const tightens = !stored.product.manageStock || product.stock < stored.product.stock;
  if (tightens && product.stock < stored.claimed) {
    throw new Unreadable(
      `${labelOf(product)} has live claims on ${stored.claimed} units, so its stock can't be ${product.stock}. ` +
        `They are listed at /api/claims?product_id=${product.id}.`,
    );
  }
}

/** The parts of an entry that are written apart, and whether each differs from what is stored. */
export interface Differences {
  readonly product: boolean;
  readonly price: boolean;
  readonly categories: boolean;
  readonly pools: boolean;
  readonly relations: boolean;
  readonly stock: boolean;
}

export function differencesOf({
  stored,
  product,
  price,
  categoryIds,
  poolIds,
  suggestions,
}: Draft): Differences {
  return {
    product: !stored || !isDeepStrictEqual({ ...product, stock: stored.product.stock }, stored.product),
    price: !isDeepStrictEqual(price, stored?.price ?? null),
    categories: categoryIds.join() !== (stored?.categoryIds ?? []).join(),
    pools: poolIds.toSorted().join() !== (stored?.poolIds ?? []).toSorted().join(),
    relations: suggestions !== undefined,
    stock: product.stock !== (stored?.product.stock ?? 0),
  };
}

/** Whether more than its stock, and whether that is managed, differs on the product's own row. */
export function changesListing({ stored, product }: Draft): boolean {
  if (!stored) return true;
  const { stock, manageStock } = stored.product;
  return !isDeepStrictEqual({ ...product, stock, manageStock }, stored.product);
}

export function changesType({ stored, product }: Draft): boolean {
  return stored !== undefined && stored.product.type !== product.type;
}

export function poolsJoined({ stored, poolIds }: Draft): string[] {
  return poolIds.filter((id) => !stored?.poolIds.includes(id));
}

export function poolsLeft({ stored, poolIds }: Draft): string[] {
  return stored?.poolIds.filter((id) => !poolIds.includes(id)) ?? [];
}
