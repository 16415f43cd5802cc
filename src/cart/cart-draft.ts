import { type Dates, isHidden, type LockedProducts, resolvePeriod, type Sellable } from '../catalog/index.js';
import { momentOf, parseMoment, Problem } from '../platform/index.js';
import type { Terms } from '../totals/index.js';
import type { Shopper } from './cart-store.js';
import type { Cart, Line } from './cart.js';

/** A cart in the middle of a change. It and all its products are locked. */
export class CartDraft {
  cart: Cart;
  /** Read once, when the cart has the codes, the addresses and the email that it will be saved with. */
  terms?: Terms;

  constructor(
    readonly original: Cart,
    readonly snapshot: LockedProducts,
    readonly shopper: Shopper,
  ) {
    this.cart = { ...original, now: snapshot.now };
  }

  get lines(): readonly Line[] {
    return this.cart.lines;
  }

  change(changes: Partial<Cart>): void {
    this.cart = { ...this.cart, ...changes };
  }

  line(id: string): Line {
    const line = this.lines.find((candidate) => candidate.id === id);
    if (!line) throw new Problem('cart_item_not_found', `The cart has no line ${id}.`);
    return line;
  }

  /** A product that has since been deleted or hidden is named only as the line remembers it. */
  sellableOf({ id, productId, name }: Line): Sellable {
    const sellable = this.snapshot.sellables.get(productId);
    if (sellable && !isHidden(sellable.state)) return sellable;
    const detail = `${name} is no longer on sale. Remove it from the cart.`;
    throw new Problem('product_unavailable', detail, { product_id: productId, item_id: id });
  }
}

export function storedDates(dates: Dates | null, timeZone: string): Pick<Cart, 'from' | 'until'> {
  if (dates) resolvePeriod(timeZone, dates.from, dates.until);
  return { from: dates?.from.toString() ?? null, until: dates?.until.toString() ?? null };
}

export function datesOfCart(cart: Pick<Cart, 'from' | 'until'>): Dates | null {
  const [from, until] = [parseMoment(cart.from ?? ''), parseMoment(cart.until ?? '')];
  return from && until && { from, until };
}

export function datesOfLine({ from, until }: Line): Dates | null {
  return from === null || until === null ? null : { from: momentOf(from), until: momentOf(until) };
}
