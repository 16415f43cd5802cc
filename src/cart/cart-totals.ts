import { Injectable } from '@nestjs/common';
import { SnapshotReader } from '../catalog/index.js';
import {
  type ChargedMethod,
  type Customer,
  shippingChoices,
  type Terms,
  TermsReader,
  totalsOf,
} from '../totals/index.js';
import { type CartRef, CartStore, type Shopper } from './cart-store.js';
import type { Cart, StoredCart, TotalledCart } from './cart.js';

/** Reads a cart with what it costs under the shop's terms of this instant. */
@Injectable()
export class CartTotals {
  constructor(
    private readonly store: CartStore,
    private readonly snapshots: SnapshotReader,
    private readonly terms: TermsReader,
  ) {}

  async read(ref: CartRef): Promise<TotalledCart> {
    const cart = await this.store.read(ref);
    const { ordered } = cart;
    const current = totalled(cart, await this.termsOf(cart, ref));
    if (!ordered) return current;
    const lines = current.lines.map((line, index) => ({
      ...line,
      totals: ordered.lines[index] ?? line.totals,
    }));
    return { ...current, lines, totals: ordered.totals };
  }

  async shippingChoices(ref: CartRef): Promise<ChargedMethod[]> {
    const cart = await this.store.read(ref);
    return shippingChoices(cart, await this.termsOf(cart, ref));
  }

  ofEmpty(cart: Cart): TotalledCart {
    return totalled(cart, this.terms.none(cart.now));
  }

  private async termsOf(cart: StoredCart, shopper: Shopper): Promise<Terms> {
    if (!cart.shopHasTerms || cart.status !== 'open') return this.terms.none(cart.now);
    const snapshot = await this.snapshots.read(cart.lines.map(({ productId }) => productId));
    return this.terms.read(cart, customerOf(cart, shopper), snapshot);
  }
}

export function totalled(cart: Cart, terms: Terms): TotalledCart {
  return { ...cart, ...totalsOf(cart, terms) };
}

/** Whoever is signed in will get the order, even from a guest's cart. */
export function customerOf({ email }: Cart, { actor }: Shopper): Customer {
  return { userId: actor?.id ?? null, email };
}
