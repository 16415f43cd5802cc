import { Injectable } from '@nestjs/common';
import { type Handover, type Hold, limitRefusal, StockService, totalTooLarge } from '../catalog/index.js';
import { Database, Problem } from '../platform/index.js';
import { isExact, subtotalOf, type Terms, TermsReader } from '../totals/index.js';
import { type Cart, type Line, lineStatus, quantityOf, type TotalledCart } from './cart.js';
import { CartDraft } from './cart-draft.js';
import { lineReference } from './cart-lines.js';
import { type CartRef, CartStore, requireOpen, type Shopper } from './cart-store.js';
import { customerOf, totalled } from './cart-totals.js';
import { CartSettings } from './cart.settings.js';
import { HeldDays } from './held-days.js';
import { joinTwins } from './line-rules.js';

export const MAX_LINES = 200;

/** The frame around every change to a cart: the locks before it, and the holds' new clock after it. */
@Injectable()
export class CartEditor {
  constructor(
    private readonly db: Database,
    private readonly store: CartStore,
    private readonly stock: StockService,
    private readonly terms: TermsReader,
    private readonly heldDays: HeldDays,
    private readonly settings: CartSettings,
  ) {}

  /** `productIds` are those that the change may add. It happens whole or not at all. */
  edit(
    ref: CartRef,
    productIds: readonly string[],
    change: (draft: CartDraft) => Promise<void> | void,
  ): Promise<TotalledCart> {
    return this.db.transaction(async () => {
      const draft = await this.draft(requireOpen(await this.store.lock(ref)), ref, productIds);
      await change(draft);
      await this.save(draft);
      return this.saved(draft);
    });
  }

  /** For a cart that is locked, or new. Every hold is about to be extended, so every product is locked. */
  async draft(cart: Cart, shopper: Shopper, productIds: readonly string[] = []): Promise<CartDraft> {
    const ids = [...productIds, ...cart.lines.map(({ productId }) => productId)];
    // One who has to wait for a turn needn't read anything yet.
    this.db.takeTurns(ids);
    const [snapshot, current] = await Promise.all([
      this.stock.lock(ids),
      // It runs after the wait, in which holds may have been moved to other items, or recorded as expired.
      cart.lines.length > 0 ? this.store.read({ ...shopper, id: cart.id }) : cart,
    ]);
    return new CartDraft(current, snapshot, shopper);
  }

  async termsOf(draft: CartDraft): Promise<Terms> {
    const { cart, shopper, snapshot } = draft;
    return (draft.terms ??= await this.terms.read(cart, customerOf(cart, shopper), snapshot));
  }

  /** The cart as it will be saved: with its twin lines joined, and without a shipping method that has stopped fitting. */
  async total(draft: CartDraft): Promise<TotalledCart> {
    draft.change({ lines: joinTwins(draft.lines, draft.snapshot.now) });
    const cart = totalled(draft.cart, await this.termsOf(draft));
    requireWithinLimits(cart);
    return { ...cart, shippingMethodId: cart.totals.shippingMethod?.id ?? null };
  }

  /** What it gives doesn't show its holds' new expiry, nor those that a pool has moved. `saved` does. */
  async save(draft: CartDraft, { priceChanged = false } = {}): Promise<TotalledCart> {
    const cart = await this.total(draft);
    const changes = { priceChanged, shippingMethodId: cart.shippingMethodId, shownTotal: cart.totals.total };
    draft.change(changes);
    const held = draft.lines.filter((line) => lineStatus(line, draft.snapshot.now) === 'held');
    this.stock.handOver(draft.snapshot, held.flatMap(takeOvers));
    this.stock.extend(draft.snapshot, this.renewals(held, draft.snapshot.now));
    this.store.write(draft.cart);
    await this.heldDays.requireWithinLimit(draft);
    return { ...cart, ...changes };
  }

  /** Reads back what `save` wrote. */
  async saved(draft: CartDraft): Promise<TotalledCart> {
    return totalled(
      await this.store.read({ ...draft.shopper, id: draft.cart.id }),
      await this.termsOf(draft),
    );
  }

  /** For lines that came from elsewhere, and so were never checked against what this cart has. */
  requireWithinProductLimits({ lines, snapshot }: CartDraft): void {
    for (const sellable of snapshot.sellables.values()) {
      const refusal = limitRefusal(sellable, quantityOf(lines, sellable.id));
      if (refusal) throw refusal;
    }
  }

  /** The holds whose expiry changes, with the new one. */
  private renewals(lines: readonly Line[], now: number): Hold[] {
    return lines
      .flatMap(({ holds }) => holds)
      .flatMap((hold) => {
        const expiresAt = this.settings.holdExpiry(hold.since, now);
        return expiresAt === hold.expiresAt ? [] : { ...hold, expiresAt };
      });
  }
}

/** A line takes over the holds of the lines that have joined it. */
function takeOvers({ id, holds }: Line): Handover[] {
  const joined = new Set(holds.flatMap(({ lineId }) => (lineId && lineId !== id ? lineId : [])));
  return [...joined].map((lineId) => ({ lineId, to: { ...lineReference(id), expiresAt: null } }));
}

function requireWithinLimits({ lines, totals }: TotalledCart): void {
  if (lines.length > MAX_LINES) {
    throw new Problem('cart_too_large', `A cart has at most ${MAX_LINES} lines.`).at('items');
  }
  const atRegularPrices = subtotalOf(
    lines.map(({ price, regularPrice, quantity }) => ({ price: Math.max(price, regularPrice), quantity })),
  );
  if (!isExact(totals) || !Number.isSafeInteger(atRegularPrices)) throw totalTooLarge();
}
