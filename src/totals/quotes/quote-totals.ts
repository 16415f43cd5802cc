import { Injectable } from '@nestjs/common';
import {
  datesOf,
  Planner,
  type ProductSnapshot,
  type Quote,
  type QuoteQuery,
  QuotesService,
  SnapshotReader,
  stayFor,
  totalTooLarge,
  visibleSellable,
} from '../../catalog/index.js';
import { type Actor, PlatformSettings } from '../../platform/index.js';
import { type Breakdown, isExact } from '../breakdown.js';
import { NOTHING_CHOSEN, type Purchase, type PurchaseLine } from '../purchase.js';
import { type Customer, TermsReader } from '../terms-reader.js';
import { totalsOf } from '../totals.js';

/** One that is refused has no lines. */
export type TotalledQuote = Quote & Breakdown<PurchaseLine>;

/** What is quoted for, and to whom. */
interface Occasion extends Customer, Pick<Purchase, 'shippingAddress' | 'billingAddress'> {
  readonly productId: string;
  readonly guests: number;
}

@Injectable()
export class QuoteTotals {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly terms: TermsReader,
    private readonly settings: PlatformSettings,
  ) {}

  async forNewCart(productId: string, query: QuoteQuery, actor: Actor | null): Promise<TotalledQuote> {
    const { quantity, guests, currency = this.settings.SHOP_CURRENCY } = query;
    const snapshot = await this.snapshots.read([productId]);
    const sellable = visibleSellable(snapshot, productId, actor);
    const availability = await this.planner.read(
      { sellable, stay: stayFor(sellable, datesOf(query)) },
      snapshot.now,
    );
    const quote = await this.quotes.quote(availability, { quantity, guests, currency }, actor);
    return this.of(
      quote,
      { ...NOTHING_CHOSEN, productId, guests, userId: actor?.id ?? null, email: null },
      snapshot,
    );
  }

  /** Totals the quote's lines by themselves, with no code and no shipping method. */
  async of(quote: Quote, occasion: Occasion, snapshot: ProductSnapshot): Promise<TotalledQuote> {
    const { productId, guests, shippingAddress, billingAddress } = occasion;
    const { currency, units } = quote;
    const lines = quote.lots.flatMap(({ quantity, cost }) =>
      cost ? { productId, price: cost.price, quantity, units, guests } : [],
    );
    const purchase = { ...NOTHING_CHOSEN, currency, lines, shippingAddress, billingAddress };
    const terms = await this.terms.read(purchase, occasion, snapshot);
    const breakdown = totalsOf(purchase, terms);
    if (isExact(breakdown.totals)) return { ...quote, ...breakdown };
    return { ...quote, ...totalsOf({ ...purchase, lines: [] }, terms), refusal: totalTooLarge() };
  }
}
