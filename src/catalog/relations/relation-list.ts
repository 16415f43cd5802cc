import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { can } from '../../accounts/index.js';
import {
  type Actor,
  Database,
  decodeCursor,
  MAX_AMOUNT,
  type Page,
  Problem,
  toPage,
} from '../../platform/index.js';
import { ProductSummaries } from '../product-store/product-summaries.js';
import { labelOf } from '../product-store/product.entity.js';
import { ProductViews } from '../products/product-views.js';
import type { ProductView } from '../products/product.view.js';
import { isOffered } from '../products/structure/inheritance.js';
import { RELATION_TYPES, type RelationType } from '../products/structure/relation-rules.js';
import { isHidden } from '../rules/product-kinds.js';
import { type BundleView, bundleView, type RelationView, relationView } from './relation.view.js';
import type { RelationQuery } from './relations.dto.js';
import { type RelationRow, relationsOf } from './relations.queries.js';
import { noSuchRelation } from './relations.service.js';

const INCLUDED_RELATIONS = 100;

const SortKey = z.tuple([z.number(), z.number(), z.number(), z.number()]);
type SortKey = z.output<typeof SortKey>;

/** Reads relations. A product has a bounded number of them, so they are sorted and paged in memory. */
@Injectable()
export class RelationList {
  constructor(
    private readonly db: Database,
    private readonly products: ProductViews,
    private readonly summaries: ProductSummaries,
  ) {}

  async page(productId: string, query: RelationQuery, actor: Actor | null): Promise<Page<RelationView>> {
    const { type = [...RELATION_TYPES], product_id: only, price_min, price_max, sort, currency } = query;
    const after = decodeCursor(query.cursor, SortKey);
    await this.summaries.requireVisible(productId, actor);
    const rows = (await this.shownTo(actor, [productId], type)).filter(
      ({ relatedId }) => only?.includes(relatedId) ?? true,
    );

    const hasRange = price_min !== undefined || price_max !== undefined;
    const priced =
      hasRange || sort !== 'sort_order' ? await this.productsOf(rows, actor, currency) : undefined;
    const matches = rows
      .map((row) => ({ row, prices: pricesOf(priced?.get(row.relatedId)) }))
      .filter(
        ({ prices }) =>
          !hasRange || prices.some((it) => it >= (price_min ?? 0) && it <= (price_max ?? Infinity)),
      )
      .map(({ row, prices }) => ({ row, key: sortKey(row, prices, sort) }))
      .sort((a, b) => compare(a.key, b.key));
    const rest = matches.filter(({ key }) => !after || compare(key, after) > 0);
    const page = toPage(rest, query.limit, ({ key }) => key, query.with_total ? matches.length : undefined);

    const shown = page.items.map(({ row }) => row);
    return { ...page, items: entries(shown, priced ?? (await this.productsOf(shown, actor, currency))) };
  }

  /** The first page of each product's relations, in as many statements as one product's take. */
  async firstPages(
    productIds: readonly string[],
    actor: Actor | null,
    currency?: string,
  ): Promise<Map<string, Page<RelationView>>> {
    const byOwner = new Map<string, RelationRow[]>(productIds.map((id) => [id, []]));
    for (const row of await this.shownTo(actor, productIds, RELATION_TYPES))
      byOwner.get(row.productId)?.push(row);
    const keyOf = (row: RelationRow): SortKey => sortKey(row, [], 'sort_order');
    const pages = [...byOwner].map(([id, rows]) => {
      rows.sort((a, b) => compare(keyOf(a), keyOf(b)));
      return { id, page: toPage(rows, INCLUDED_RELATIONS, keyOf) };
    });
    const shown = pages.flatMap(({ page }) => page.items);
    const products = await this.productsOf(shown, actor, currency);
    return new Map(pages.map(({ id, page }) => [id, { ...page, items: entries(page.items, products) }]));
  }

  async all(productId: string, type: RelationType, actor: Actor): Promise<RelationView[]> {
    const rows = await this.shownTo(actor, [productId], [type]);
    return entries(rows, await this.productsOf(rows, actor));
  }

  async one(productId: string, type: RelationType, relatedId: string, actor: Actor): Promise<RelationView> {
    const rows = (await this.shownTo(actor, [productId], [type])).filter(
      (row) => row.relatedId === relatedId,
    );
    const [entry] = entries(rows, await this.productsOf(rows, actor));
    if (!entry) throw noSuchRelation(type, relatedId);
    return entry;
  }

  async bundle(productId: string, actor: Actor | null, currency?: string): Promise<BundleView> {
    const bundle = await this.products.get(productId, actor, currency);
    if (!bundle.is_bundle) throw new Problem('not_a_bundle', `${labelOf(bundle)} has no components.`);
    const rows = await this.db.query(relationsOf, [productId], ['bundle']);
    const components = entries(rows, await this.productsOf(rows, actor, currency));
    return bundleView(bundle, components, components.length === rows.length);
  }

  /** The relations of several products that the caller may see, in their order, in one statement. */
  async shownTo(
    actor: Actor | null,
    productIds: readonly string[],
    types: readonly RelationType[],
  ): Promise<RelationRow[]> {
    const rows = await this.db.query(relationsOf, [...productIds], [...types]);
    return can(actor, 'catalog.read_all') ? rows : rows.filter(isPublic);
  }

  private productsOf(
    rows: RelationRow[],
    actor: Actor | null,
    currency?: string,
  ): Promise<Map<string, ProductView>> {
    const ids = new Set(rows.map(({ relatedId }) => relatedId));
    return this.products.byIds([...ids], actor, currency);
  }
}

/** A retired product isn't recommended, but it is still a part of what it belongs to. */
function isPublic(row: RelationRow): boolean {
  if (isHidden(row.state)) return false;
  if (row.type === 'variation') return isOffered(row);
  return row.state !== 'retired' || row.type === 'bundle' || row.type === 'single';
}

function entries(rows: RelationRow[], products: ReadonlyMap<string, ProductView>): RelationView[] {
  return rows.flatMap((row) => {
    const product = products.get(row.relatedId);
    return product ? relationView(row, product) : [];
  });
}

/** As in the product list, a master has the prices of its variants. */
function pricesOf(product: ProductView | undefined): number[] {
  const sellables = product?.variants?.length ? product.variants : [product];
  return sellables.flatMap((sellable) => sellable?.current_price ?? []);
}

function sortKey(row: RelationRow, prices: number[], sort: RelationQuery['sort']): SortKey {
  const sign = sort === '-price' ? -1 : 1;
  const price = prices.length > 0 ? sign * Math.min(...prices) : MAX_AMOUNT + 1;
  return [sort === 'sort_order' ? 0 : price, row.sortOrder, row.seq, RELATION_TYPES.indexOf(row.type)];
}

function compare(a: SortKey, b: SortKey): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || a[3] - b[3];
}
