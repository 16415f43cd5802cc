import { Injectable } from '@nestjs/common';
import { can } from '../accounts/index.js';
import { clientOf, invalid, Problem } from '../platform/index.js';
import { codeKeyOf, DiscountCodes, type EnteredCode, requireFittingCode } from '../totals/index.js';
import { CartEditor } from './cart-editor.js';
import { type CartRef, CartStore, requireOpen } from './cart-store.js';
import type { TotalledCart } from './cart.js';

export const MAX_CODES = 20;

/** Puts discount codes into a cart, and takes them out. */
@Injectable()
export class CartCodesService {
  constructor(
    private readonly store: CartStore,
    private readonly editor: CartEditor,
    private readonly codes: DiscountCodes,
  ) {}

  /** Entering a code twice counts once. */
  async add(ref: CartRef, code: string): Promise<TotalledCart> {
    const { id: cartId, actor, address } = ref;
    requireOpen(await this.store.read(ref));
    const guesser =
      address && !can(actor, 'limits.exceed')
        ? { cartId, client: clientOf({ actor: null, ip: address }) }
        : null;
    const entered = await this.codes.find(code, guesser);

    return this.editor.edit(ref, [], async (draft) => {
      const codes = withCode(draft.cart.codes, entered);
      if (codes.length > MAX_CODES)
        throw invalid('code', `is one more than the ${MAX_CODES} that a cart can have`);
      draft.change({ codes });
      const { totals } = await this.editor.total(draft);
      requireFittingCode(totals, entered.id, 'code');
    });
  }

  remove(ref: CartRef, code: string): Promise<TotalledCart> {
    return this.editor.edit(ref, [], (draft) => {
      const codes = without(draft.cart.codes, code);
      if (codes.length === draft.cart.codes.length) {
        throw new Problem('discount_not_found', `The cart has no code ${code}.`);
      }
      draft.change({ codes });
    });
  }
}

/** It takes the place of an equal code, and of one that the same discount had before. */
export function withCode(codes: readonly EnteredCode[], entered: EnteredCode): EnteredCode[] {
  return [...without(codes, entered.code).filter(({ id }) => id !== entered.id), entered];
}

function without(codes: readonly EnteredCode[], code: string): EnteredCode[] {
  return codes.filter((entered) => codeKeyOf(entered.code) !== codeKeyOf(code));
}
