import { Injectable } from '@nestjs/common';
import {
  type ProductView,
  ProductViews,
  QuotesService,
  RelationList,
  SnapshotReader,
} from '../catalog/index.js';
import { subtotalOf } from '../totals/index.js';
import type { Cart } from './cart.js';
import { datesOfCart, datesOfLine } from './cart-draft.js';
import { type CartRef, CartStore } from './cart-store.js';

/** A product that is related in several ways is suggested under the first of them. */
const KINDS = ['cross_sell', 'add_on', 'downsell', 'upsell'] as const;
type Kind = (typeof KINDS)[number];

/** Of each kind: how many products are suggested, and how many are quoted to find them. */
const MAX_SUGGESTIONS = 20;
const MAX_CANDIDATES = 200;

export type Suggestions = Record<Kind, ProductView[]>;

@Injectable()
export class SuggestionsService {
  constructor(
    private readonly store: CartStore,
    private readonly snapshots: SnapshotReader,
    private readonly relations: RelationList,
    private readonly quotes: QuotesService,
    private readonly products: ProductViews,
  ) {}

  /** What the cart's products, and their masters, lead to: if it can be bought, on the cart's or its first booking's dates. */
  async suggest(ref: CartRef): Promise<Suggestions> {
    const cart = await this.store.read(ref);
    const { sellables } = await this.snapshots.read(cart.lines.map(({ productId }) => productId));
    const inCart = [...sellables.values()].flatMap(({ id, masterId }) => (masterId ? [id, masterId] : id));
    const known = new Set(inCart);
    const related = (await this.relations.shownTo(null, inCart, KINDS)).filter(
      ({ relatedId }) => !known.has(relatedId),
    );
    const candidates = KINDS.map((kind) => {
      const ids = new Set(related.flatMap(({ type, relatedId }) => (type === kind ? relatedId : [])));
      return { kind, ids: [...ids].slice(0, MAX_CANDIDATES) };
    });
    const masters = new Set(related.flatMap((row) => (row.productType === 'variable' ? row.relatedId : [])));
    const prices = await this.lowestPrices(
      candidates.flatMap(({ ids }) => ids),
      masters,
      cart,
      ref,
    );

    const chosen = new Map<string, Kind>();
    for (const { kind, ids } of candidates) {
      const fitting = ids.filter((id) => {
        const price = prices.get(id);
        if (price === undefined || chosen.has(id)) return false;
        return kind !== 'upsell' || 5 * price <= 6 * subtotalOf(cart.lines);
      });
      for (const id of fitting.slice(0, MAX_SUGGESTIONS)) chosen.set(id, kind);
    }

    const views = await this.products.byIds([...chosen.keys()], null, cart.currency);
    const suggestions: Suggestions = { cross_sell: [], add_on: [], downsell: [], upsell: [] };
    for (const [id, kind] of chosen) {
      const view = views.get(id);
      if (view) suggestions[kind].push(view);
    }
    return suggestions;
  }

  /** What one of each product would cost, if it can be bought. A master costs what its cheapest such variant does. */
  private async lowestPrices(
    ids: readonly string[],
    masters: ReadonlySet<string>,
    cart: Cart,
    { actor }: CartRef,
  ): Promise<Map<string, number>> {
    const masterIds = ids.filter((id) => masters.has(id));
    const variants = masterIds.length > 0 ? await this.relations.shownTo(null, masterIds, ['variation']) : [];
    const prices = await this.quotes.pricesOf(
      [...ids, ...variants.map(({ relatedId }) => relatedId)],
      datesOfCart(cart) ?? cart.lines.map(datesOfLine).find((dates) => dates) ?? null,
      { quantity: 1, currency: cart.currency },
      actor,
    );
    for (const { productId: masterId, relatedId } of variants) {
      const price = prices.get(relatedId);
      if (price !== undefined) prices.set(masterId, Math.min(price, prices.get(masterId) ?? price));
    }
    return prices;
  }
}
