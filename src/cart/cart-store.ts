import { Injectable } from '@nestjs/common';
import { BookingsRetimed } from '../catalog/index.js';
import { type Actor, Database, EventBus, Problem, Scheduler } from '../platform/index.js';
import type { Cart, StoredCart, TotalledCart } from './cart.js';
import * as queries from './cart.queries.js';
import { CartSettings } from './cart.settings.js';

export interface Shopper {
  readonly actor: Actor | null;
  /** Where the request came from, which is all that tells guests apart. A script has none. */
  readonly address?: string;
}

/** A cart, and who is using it. */
export interface CartRef extends Shopper {
  readonly id: string;
}

/** Reads and writes whole carts. */
@Injectable()
export class CartStore {
  constructor(
    private readonly db: Database,
    settings: CartSettings,
    scheduler: Scheduler,
    events: EventBus,
  ) {
    events.on(BookingsRetimed, (event) => event.moveLines(db, 'cart_items'));
    scheduler.add('delete-abandoned-carts', '41 3 * * *', () =>
      db.query(queries.deleteAbandonedCarts, settings.CART_RETENTION_DAYS),
    );
  }

  /** A guest's cart is for whoever knows its id, and a user's for that user alone. */
  async read({ id, actor }: CartRef): Promise<StoredCart> {
    const cart = await this.db.first(queries.readCart, id);
    if (cart && (cart.userId === null || cart.userId === actor?.id)) return cart;
    throw new Problem('cart_not_found', "There is no such cart. A user's cart needs that user's token.");
  }

  /** Changes to one cart take turns here. It is read in a later statement, which sees what the last one did. */
  async lock(ref: CartRef): Promise<StoredCart> {
    const [, cart] = await Promise.all([
      this.db.lockRows([ref.id], queries.lockCart, ref.id),
      this.read(ref),
    ]);
    return cart;
  }

  write({ lines, ...cart }: Cart): void {
    const rows = JSON.stringify(lines.map(({ holds, ...line }) => line));
    this.db.defer(queries.writeCart, cart.id, JSON.stringify(cart), rows);
  }

  /** `keepsTotals` makes the cart go on showing what its order was charged, whatever becomes of the shop's terms. */
  close({ lines, totals, ...cart }: TotalledCart, keepsTotals: boolean): void {
    const ordered = keepsTotals ? JSON.stringify({ totals, lines: lines.map((line) => line.totals) }) : null;
    this.db.defer(queries.closeCart, cart.id, JSON.stringify({ ...cart, shownTotal: totals.total }), ordered);
  }

  /** Its claims went to the order, so its lines come back `expired`. */
  async reopen(id: string): Promise<void> {
    await this.db.query(queries.reopenCart, id);
  }
}

export function requireOpen(cart: Cart): Cart {
  if (cart.status === 'open') return cart;
  const fate = cart.status === 'merged' ? "merged into a user's cart" : 'checked out';
  throw new Problem('cart_closed', `This cart has been ${fate}, and can't be changed.`);
}
