import { Injectable } from '@nestjs/common';
import {
  OffersService,
  type ProductView,
  ProductViews,
  QuotesService,
  RelationList,
} from '../catalog/index.js';
import { datesOfCart, datesOfLine } from './cart-draft.js';
import { type CartRef, CartStore } from './cart-store.js';
import { totalOf } from './cart.js';

/** A product that is related in several ways is suggested under the first of them. */
const KINDS = ['cross_sell', 'add_on', 'downsell', 'upsell'] as const;

export type Suggestions = Record<(typeof KINDS)[number], ProductView[]>;

@Injectable()
export class SuggestionsService {
  constructor(
    private readonly store: CartStore,
    private readonly offers: OffersService,
    private readonly relations: RelationList,
    private readonly quotes: QuotesService,
    private readonly products: ProductViews,
  ) {}

  /** What the cart's products, and their masters, lead to: if it can be bought, on the cart's or its first booking's dates. */
  async suggest(ref: CartRef): Promise<Suggestions> {
    const cart = await this.store.read(ref);
    const { offers } = await this.offers.read(cart.lines.map(({ productId }) => productId));
    const inCart = [...offers.values()].flatMap(({ id, masterId }) => (masterId ? [id, masterId] : id));
    const related = (await this.relations.shownTo(null, inCart, KINDS)).filter(
      ({ relatedId }) => !inCart.includes(relatedId),
    );

    const ids = related.map(({ relatedId }) => relatedId);
    const prices = await this.quotes.totalsOf(
      ids,
      datesOfCart(cart) ?? cart.lines.map(datesOfLine).find((dates) => dates) ?? null,
      { quantity: 1, currency: cart.currency },
      ref.actor,
    );
    const views = await this.products.byIds([...prices.keys()], null, cart.currency);

    const suggestions: Suggestions = { cross_sell: [], add_on: [], downsell: [], upsell: [] };
    for (const kind of KINDS) {
      for (const { type, relatedId } of related) {
        const view = views.get(relatedId);
        const isTooDear = kind === 'upsell' && 5 * (prices.get(relatedId) ?? 0) > 6 * totalOf(cart.lines);
        if (type !== kind || !view || isTooDear) continue;
        suggestions[kind].push(view);
        views.delete(relatedId);
      }
    }
    return suggestions;
  }
}
