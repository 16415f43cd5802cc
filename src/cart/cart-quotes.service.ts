import { Injectable } from '@nestjs/common';
import {
  datesOf,
  type NextUnit,
  OffersService,
  Planner,
  type Quote,
  QuotesService,
  stayFor,
  visibleOffer,
} from '../catalog/index.js';
import { datesOfCart } from './cart-draft.js';
import { type CartRef, CartStore } from './cart-store.js';
import type { CartQuoteQuery } from './cart.dto.js';
import { quantityOf } from './cart.js';
import { demandOf } from './line-rules.js';

export interface CartQuote {
  readonly quote: Quote;
  readonly next: NextUnit | null;
}

/** What adding a product would cost this cart. */
@Injectable()
export class CartQuotesService {
  constructor(
    private readonly store: CartStore,
    private readonly offers: OffersService,
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
  ) {}

  async quote(ref: CartRef, query: CartQuoteQuery): Promise<CartQuote> {
    const cart = await this.store.read(ref);
    const shelf = await this.offers.read([query.product_id]);
    const offer = visibleOffer(shelf, query.product_id, ref.actor);
    const stay = stayFor(offer, datesOf(query) ?? (offer.isDated ? datesOfCart(cart) : null));
    const survey = await this.planner.survey({ offer, stay }, shelf.now);
    const asked = [
      survey,
      demandOf(cart, survey, query.quantity),
      ref.actor,
      quantityOf(cart.lines, offer.id),
    ] as const;
    return { quote: await this.quotes.quote(...asked), next: await this.quotes.nextUnit(...asked) };
  }
}
