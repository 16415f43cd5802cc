import { Injectable } from '@nestjs/common';
import { type Handover, limitRefusal, StockService } from '../catalog/index.js';
import { type Actor, Database, Problem } from '../platform/index.js';
import { CartDraft } from './cart-draft.js';
import { type CartRef, CartStore, requireOpen } from './cart-store.js';
import { type Cart, lineStatus, quantityOf, totalOf } from './cart.js';
import { CartSettings } from './cart.settings.js';
import { lineReference } from './line-holds.js';
import { joinTwins } from './line-rules.js';

export const MAX_LINES = 200;

/** The frame around every change to a cart: the locks before it, and the holds' new clock after it. */
@Injectable()
export class CartEditor {
  constructor(
    private readonly db: Database,
    private readonly store: CartStore,
    private readonly stock: StockService,
    private readonly settings: CartSettings,
  ) {}

  /** `productIds` are those that the change may add. It happens whole or not at all. */
  edit(
    ref: CartRef,
    productIds: readonly string[],
    change: (draft: CartDraft) => Promise<void>,
  ): Promise<Cart> {
    return this.db.transaction(async () => {
      const draft = await this.draft(requireOpen(await this.store.lock(ref)), ref.actor, productIds);
      await change(draft);
      await this.save(draft);
      return this.store.read(ref);
    });
  }

  /** For a cart that is locked, or new. Every hold is about to be extended, so every product is locked. */
  async draft(cart: Cart, actor: Actor | null, productIds: readonly string[] = []): Promise<CartDraft> {
    const shelf = await this.stock.lock([...productIds, ...cart.lines.map(({ productId }) => productId)]);
    // While we waited, holds may have been moved to other items, or recorded as expired.
    const current = cart.lines.length > 0 ? await this.store.read({ id: cart.id, actor }) : cart;
    return new CartDraft(current, shelf, actor);
  }

  /** Afterwards the draft doesn't show its holds' new expiry, nor those that a pool has moved. */
  async save(draft: CartDraft, { priceChanged = false } = {}): Promise<void> {
    draft.change({ priceChanged, lines: joinTwins(draft.lines, draft.shelf.now) });
    requireWithinLimits(draft.cart);
    await this.stock.handOver(draft.shelf, this.renewals(draft.cart));
    await this.store.write(draft.cart);
  }

  /** For lines that came from elsewhere, and so were never checked against what this cart has. */
  requireWithinProductLimits({ lines, shelf }: CartDraft): void {
    for (const offer of shelf.offers.values()) {
      const refusal = limitRefusal(offer, quantityOf(lines, offer.id));
      if (refusal) throw refusal;
    }
  }

  /** Each held line's claims get its new expiry, and those of a line that joined it get its id. */
  private renewals({ lines, now }: Cart): Handover[] {
    return lines.flatMap((line) => {
      if (lineStatus(line, now) !== 'held') return [];
      const expiresAt = this.settings.holdExpiry(line.heldSince ?? now, now);
      const stale = line.holds.filter((hold) => hold.lineId !== line.id || hold.expiresAt !== expiresAt);
      const to = { ...lineReference(line.id), expiresAt: new Date(expiresAt) };
      return [...new Set(stale.map(({ lineId }) => lineId ?? line.id))].map((lineId) => ({ lineId, to }));
    });
  }
}

function requireWithinLimits({ lines }: Cart): void {
  if (lines.length > MAX_LINES) {
    throw new Problem('cart_too_large', `A cart has at most ${MAX_LINES} lines.`).at('items');
  }
  const regularTotal = totalOf(
    lines.map((line) => ({ ...line, price: Math.max(line.price, line.regularPrice) })),
  );
  if (!Number.isSafeInteger(regularTotal)) {
    throw new Problem('cart_too_large', 'The total is too large to be counted exactly.').at('quantity');
  }
}
