import { Injectable } from '@nestjs/common';
import { isUsablePart, type LockedProducts, saleRefusal } from '../catalog/index.js';
import { type Actor, moneyText, Problem } from '../platform/index.js';
import { requireDeliverable, subtotalOf, type Terms, TermsReader, unfitCodes } from '../totals/index.js';
import { type Cart, type CartDetails, type Line, lineStatus, type TotalledCart } from './cart.js';
import { type CartDraft, datesOfLine } from './cart-draft.js';
import { CartEditor } from './cart-editor.js';
import { CartLines } from './cart-lines.js';
import { CartStore, requireOpen, type Shopper } from './cart-store.js';
import { customerOf } from './cart-totals.js';

/** A cart that has just been closed. Its every line is held, and its products and limited discounts are locked. */
export interface SettledCart {
  readonly snapshot: LockedProducts;
  readonly cart: TotalledCart;
  readonly terms: Terms;
}

interface CheckoutRequest {
  /** What comes with the checkout, in place of the cart's own. */
  readonly details: Partial<CartDetails>;
  readonly expectedTotal: number | null;
}

/** The cart's side of a checkout. All but `read` run inside the order's transaction. */
@Injectable()
export class CartCheckout {
  constructor(
    private readonly store: CartStore,
    private readonly editor: CartEditor,
    private readonly lines: CartLines,
    private readonly terms: TermsReader,
  ) {}

  read(id: string, actor: Actor | null): Promise<Cart> {
    return this.store.read({ id, actor });
  }

  /** In any status, so that a second checkout can find the first one's order. */
  lock(id: string, actor: Actor | null): Promise<Cart> {
    return this.store.lock({ id, actor });
  }

  /**
   * Checks that each product can still be bought, claims lapsed lines again, and closes the cart. A changed price is
   * returned rather than thrown: the caller must commit first, so that the cart shows the new total.
   */
  async settle(
    cart: Cart,
    shopper: Shopper,
    { details, expectedTotal }: CheckoutRequest,
  ): Promise<SettledCart | { priceChanged: Problem }> {
    if (requireOpen(cart).lines.length === 0)
      throw new Problem('cart_empty', 'Add something to the cart first.').at('items');
    const draft = await this.editor.draft(cart, shopper);
    const { snapshot } = draft;
    const hasReclaimed = await this.reclaimLapsed(draft);
    await this.applyTerms(draft, details);

    const current = await this.editor.total(draft);
    const { total, subtotal } = current.totals;
    // After one refusal the new total has to be named, so that a double click can't accept it unseen.
    const acceptedTotal = expectedTotal ?? (cart.priceChanged ? null : cart.shownTotal);
    if (total !== acceptedTotal || subtotal !== subtotalOf(cart.lines)) {
      await this.editor.save(draft, { priceChanged: true });
      return { priceChanged: priceChanged(current, acceptedTotal ?? cart.shownTotal) };
    }

    if (hasReclaimed) await this.editor.save(draft);
    const settled = hasReclaimed ? await this.editor.saved(draft) : current;
    this.store.close(settled, snapshot.shopHasTerms);
    return { snapshot, cart: settled, terms: await this.editor.termsOf(draft) };
  }

  reopen(id: string): Promise<void> {
    return this.store.reopen(id);
  }

  private async reclaimLapsed(draft: CartDraft): Promise<boolean> {
    requireBuyable(draft);
    const lapsed = draft.lines.filter(
      (line) => lineStatus(line, draft.snapshot.now) === 'expired' || holdsHiddenItem(draft, line),
    );
    await this.lines.reclaim(draft, lapsed, datesOfLine);
    requireBuyable(draft);
    return lapsed.length > 0;
  }

  /** Where the details can bear on the total, the cart keeps them, so that it can show how a refused total came about. */
  private async applyTerms(draft: CartDraft, details: Partial<CartDetails>): Promise<void> {
    const cart = { ...draft.cart, ...details };
    if (draft.snapshot.shopHasTerms) draft.change(details);
    draft.terms = await this.terms.readForOrder(cart, customerOf(cart, draft.shopper), draft.snapshot);
    requireDeliverable(cart, draft.terms, { isNewChoice: details.shippingMethodId !== undefined });
  }
}

/** A code that has stopped fitting is the cause that a customer least expects, so it is named. */
function priceChanged({ currency, totals }: TotalledCart, previous: number): Problem {
  const { total } = totals;
  const causes = unfitCodes(totals).map(({ detail }) => detail);
  const advice = `The total is ${moneyText(total, currency)}. To accept it, send ${total} as expected_total.`;
  return new Problem('price_changed', [...causes, advice].join(' '), { total, previous_total: previous });
}

function requireBuyable(draft: CartDraft): void {
  for (const line of draft.lines) {
    const refusal = saleRefusal(draft.sellableOf(line));
    if (refusal) throw refusal;
    if (lineStatus(line, draft.snapshot.now) === 'needs_dates') {
      const detail = `${line.name} needs dates. Give them to the line or to the cart.`;
      throw new Problem('dates_required', detail, { item_id: line.id }).at('from');
    }
  }
}

/** A pool skips an item that has been hidden since it was claimed, so the line has to find another. */
function holdsHiddenItem(draft: CartDraft, line: Line): boolean {
  const hidden = draft.sellableOf(line).parts.filter((part) => !isUsablePart(part));
  return hidden.some(({ id }) => line.holds.some(({ productId }) => productId === id));
}
