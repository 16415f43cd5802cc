import { Injectable } from '@nestjs/common';
import { type Actor, Database, isProblem, Problem, RestartTransaction } from '../platform/index.js';
import { MAX_CODES, withCode } from './cart-codes.service.js';
import { type CartDraft, datesOfCart } from './cart-draft.js';
import { CartEditor } from './cart-editor.js';
import { CartStore, requireOpen } from './cart-store.js';
import type { Cart, TotalledCart } from './cart.js';
import { CartsService } from './carts.service.js';
import { CartLines } from './cart-lines.js';

@Injectable()
export class CartMergeService {
  constructor(
    private readonly db: Database,
    private readonly store: CartStore,
    private readonly carts: CartsService,
    private readonly editor: CartEditor,
    private readonly lines: CartLines,
  ) {}

  /** Moves a guest cart's lines into the user's cart. Their claims stay as they are, so nothing is ever unheld. */
  merge(id: string, actor: Actor): Promise<TotalledCart> {
    return this.db.transaction(async () => {
      const source = requireOpen(await this.store.lock({ id, actor }));
      if (source.userId !== null) return this.carts.read(id, actor);
      const target = await this.store.lock({
        id: (await this.carts.current(actor, source.currency)).id,
        actor,
      });
      if (target.status !== 'open') throw new RestartTransaction();
      if (target.currency !== source.currency) {
        throw new Problem(
          'currency_mismatch',
          `This cart is in ${source.currency}, and yours is in ${target.currency}.`,
        );
      }

      const draft = await this.editor.draft(
        target,
        { actor },
        source.lines.map(({ productId }) => productId),
      );
      const { lines } = await this.store.read({ id, actor });
      draft.change({ lines: [...draft.lines, ...lines], ...mergedDetails(target, source) });
      if (target.from === null) draft.change({ from: source.from, until: source.until });
      this.editor.requireWithinProductLimits(draft);
      await this.settleUndated(draft);

      await this.editor.save(draft);
      this.store.write({ ...source, status: 'merged', lines: [], codes: [] });
      return this.editor.saved(draft);
    });
  }

  /** Bookings with no dates take the cart's where they fit. The rest must be within the stock on hand together. */
  private async settleUndated(draft: CartDraft): Promise<void> {
    const dates = datesOfCart(draft.cart);
    const undated = draft.lines.filter(({ needsDates }) => needsDates);
    for (const productId of new Set(undated.map((line) => line.productId))) {
      const lines = undated.filter((line) => line.productId === productId);
      const isDated =
        dates && !(await this.refusalOf(draft, () => this.lines.reclaim(draft, lines, () => dates)));
      const refusal = isDated
        ? null
        : await this.refusalOf(draft, () => this.lines.reclaim(draft, lines, () => null));
      if (refusal?.code === 'not_enough_stock') throw refusal;
    }
  }

  /** A change that is refused leaves the draft and the claims as they were. */
  private async refusalOf(draft: CartDraft, change: () => Promise<void>): Promise<Problem | null> {
    const before = draft.cart;
    try {
      await this.db.savepoint(change);
      return null;
    } catch (error) {
      if (!isProblem(error)) throw error;
      draft.change(before);
      return error;
    }
  }
}

/** What the guest has just said goes before what the user's cart has from earlier. */
function mergedDetails(target: Cart, source: Cart): Partial<Cart> {
  return {
    email: source.email ?? target.email,
    shippingAddress: source.shippingAddress ?? target.shippingAddress,
    billingAddress: source.billingAddress ?? target.billingAddress,
    shippingMethodId: source.shippingMethodId ?? target.shippingMethodId,
    codes: source.codes.reduce(withCode, target.codes).slice(-MAX_CODES),
  };
}
