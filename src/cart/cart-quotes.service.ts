import { Injectable } from '@nestjs/common';
import {
  datesOf,
  type NextUnit,
  SnapshotReader,
  Planner,
  QuotesService,
  stayFor,
  visibleSellable,
} from '../catalog/index.js';
import { QuoteTotals, type TotalledQuote } from '../totals/index.js';
import { datesOfCart } from './cart-draft.js';
import { type CartRef, CartStore } from './cart-store.js';
import { customerOf } from './cart-totals.js';
import type { CartQuoteQuery } from './cart.dto.js';
import { quantityOf } from './cart.js';
import { demandOf } from './line-rules.js';

export interface CartQuote {
  readonly quote: TotalledQuote;
  readonly next: NextUnit | null;
}

/** What adding a product would cost this cart. */
@Injectable()
export class CartQuotesService {
  constructor(
    private readonly store: CartStore,
    private readonly snapshots: SnapshotReader,
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly totals: QuoteTotals,
  ) {}

  async quote(ref: CartRef, query: CartQuoteQuery): Promise<CartQuote> {
    const cart = await this.store.read(ref);
    const snapshot = await this.snapshots.read([query.product_id]);
    const sellable = visibleSellable(snapshot, query.product_id, ref.actor);
    const stay = stayFor(sellable, datesOf(query) ?? (sellable.isDated ? datesOfCart(cart) : null));
    const availability = await this.planner.read({ sellable, stay }, snapshot.now);
    const asked = [
      availability,
      demandOf(cart, availability, query),
      ref.actor,
      quantityOf(cart.lines, sellable.id),
    ] as const;
    const occasion = { ...cart, ...customerOf(cart, ref), productId: sellable.id, guests: query.guests };
    const quote = await this.totals.of(await this.quotes.quote(...asked), occasion, snapshot);
    return { quote, next: await this.quotes.nextUnit(...asked) };
  }
}
