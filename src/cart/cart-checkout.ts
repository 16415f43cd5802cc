import { Injectable } from '@nestjs/common';
import { isUsablePart, type LockedProducts, saleRefusal } from '../catalog/index.js';
import { type Actor, Database, moneyText, Problem } from '../platform/index.js';
import { totalsOf } from '../totals/index.js';
import { type Cart, type Line, lineStatus } from './cart.js';
import { type CartDraft, datesOfLine } from './cart-draft.js';
import { CartEditor } from './cart-editor.js';
import { CartLines } from './cart-lines.js';
import { CartStore, requireOpen, type Shopper } from './cart-store.js';
import { closeCart, reopenCart } from './cart.queries.js';

/** A cart whose every line is held, with its products locked and in `snapshot.sellables`. */
export interface SettledCart {
  readonly snapshot: LockedProducts;
  readonly lines: readonly Line[];
  readonly total: number;
}

/** The cart's side of a checkout. All but `read` run inside the order's transaction. */
@Injectable()
export class CartCheckout {
  constructor(
    private readonly db: Database,
    private readonly store: CartStore,
    private readonly editor: CartEditor,
    private readonly lines: CartLines,
  ) {}

  read(id: string, actor: Actor | null): Promise<Cart> {
    return this.store.read({ id, actor });
  }

  /** In any status, so that a second checkout can find the first one's order. */
  lock(id: string, actor: Actor | null): Promise<Cart> {
    return this.store.lock({ id, actor });
  }

  /**
   * Checks that each product can still be bought, and claims lapsed lines again. A changed price is returned
   * rather than thrown: the caller must commit first, so that the cart shows the new total.
   */
  async settle(
    cart: Cart,
    shopper: Shopper,
    expectedTotal?: number | null,
  ): Promise<SettledCart | { priceChanged: Problem }> {
    if (requireOpen(cart).lines.length === 0)
      throw new Problem('cart_empty', 'Add something to the cart first.').at('items');
    const draft = await this.editor.draft(cart, shopper);
    requireBuyable(draft);

    const shownTotal = totalsOf(draft.lines).total;
    const lapsed = draft.lines.filter(
      (line) => lineStatus(line, draft.snapshot.now) === 'expired' || holdsHiddenItem(draft, line),
    );
    await this.lines.reclaim(draft, lapsed, datesOfLine);
    requireBuyable(draft);

    const total = totalsOf(draft.lines).total;
    // After one refusal the new total has to be named, so that a double click can't accept it unseen.
    const acceptedTotal = expectedTotal ?? (cart.priceChanged ? null : shownTotal);
    if (total !== shownTotal || total !== acceptedTotal) {
      await this.editor.save(draft, { priceChanged: true });
      const detail = `The total is ${moneyText(total, cart.currency)}. To accept it, send ${total} as expected_total.`;
      return {
        priceChanged: new Problem('price_changed', detail, {
          total,
          previous_total: acceptedTotal ?? shownTotal,
        }),
      };
    }
    if (lapsed.length === 0) return { snapshot: draft.snapshot, lines: draft.lines, total };
    await this.editor.save(draft);
    return { snapshot: draft.snapshot, lines: (await this.read(cart.id, shopper.actor)).lines, total };
  }

  async close(id: string): Promise<void> {
    await this.db.query(closeCart, id);
  }

  /** Its claims went to the order, so its lines come back `expired`. */
  async reopen(id: string): Promise<void> {
    await this.db.query(reopenCart, id);
  }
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
