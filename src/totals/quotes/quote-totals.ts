import { Injectable } from '@nestjs/common';
import {
  datesOf,
  Planner,
  type ProductSnapshot,
  type Quote,
  type QuoteQuery,
  QuotesService,
  type Slot,
  type SlotsQuery,
  SlotsService,
  SnapshotReader,
  stayFor,
  totalTooLarge,
  visibleSellable,
} from '../../catalog/index.js';
import { type Actor, PlatformSettings } from '../../platform/index.js';
import { type Breakdown, isExact } from '../breakdown.js';
import { NOTHING_CHOSEN, type Purchase, type PurchaseLine } from '../purchase.js';
import { type Customer, TermsReader } from '../terms-reader.js';
import type { Terms } from '../terms.js';
import { totalsOf } from '../totals.js';

/** One that is refused has no lines. */
export type TotalledQuote = Quote & Breakdown<PurchaseLine>;

export type TotalledSlot = Slot & { readonly quote: TotalledQuote };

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
    private readonly slots: SlotsService,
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
    return this.of(quote, newCart(productId, guests, actor), snapshot);
  }

  async forSlots(productId: string, query: SlotsQuery, actor: Actor | null): Promise<TotalledSlot[]> {
    const snapshot = await this.snapshots.read([productId]);
    const slots = await this.slots.list(snapshot, productId, query, actor);
    if (!slots[0]) return [];
    const occasion = newCart(productId, query.guests, actor);
    const terms = await this.terms.read(purchaseOf(slots[0].quote, occasion), occasion, snapshot);
    return slots
      .map((slot) => ({ ...slot, quote: totalled(slot.quote, occasion, terms) }))
      .filter(({ quote }) => !quote.refusal);
  }

  /** Totals the quote's lines by themselves, with no code and no shipping method. */
  async of(quote: Quote, occasion: Occasion, snapshot: ProductSnapshot): Promise<TotalledQuote> {
    return totalled(quote, occasion, await this.terms.read(purchaseOf(quote, occasion), occasion, snapshot));
  }
}

function newCart(productId: string, guests: number, actor: Actor | null): Occasion {
  return { ...NOTHING_CHOSEN, productId, guests, userId: actor?.id ?? null, email: null };
}

function purchaseOf({ currency, units, lots }: Quote, occasion: Occasion): Purchase {
  const { productId, guests, shippingAddress, billingAddress } = occasion;
  const lines = lots.flatMap(({ quantity, cost }) =>
    cost ? { productId, price: cost.price, quantity, units, guests } : [],
  );
  return { ...NOTHING_CHOSEN, currency, lines, shippingAddress, billingAddress };
}

function totalled(quote: Quote, occasion: Occasion, terms: Terms): TotalledQuote {
  const purchase = purchaseOf(quote, occasion);
  const breakdown = totalsOf(purchase, terms);
  if (isExact(breakdown.totals)) return { ...quote, ...breakdown };
  return { ...quote, ...totalsOf({ ...purchase, lines: [] }, terms), refusal: totalTooLarge() };
}
