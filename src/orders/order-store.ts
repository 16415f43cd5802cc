import { Injectable } from '@nestjs/common';
import { BookingsRetimed, claimedItems, StockService } from '../catalog/index.js';
import { type Actor, Database, EventBus, Problem } from '../platform/index.js';
import type { Order, PaymentPage } from './order.js';
import { moneySums, type Payment } from './order-money.js';
import { afterTransition, type Transition } from './order-transitions.js';
import { eventsOf, OrderChanged } from './order.events.js';
import * as queries from './orders.queries.js';
import type { OrderRow } from './orders.queries.js';

interface Step {
  readonly note?: string | null;
  readonly actor?: Actor | null;
}

/** Reads and writes orders. Every change follows the table of transitions, enters the history and is announced. */
@Injectable()
export class OrderStore {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly events: EventBus,
  ) {
    events.on(BookingsRetimed, (event) => event.moveLines(db, 'order_items'));
  }

  async get(id: string): Promise<Order> {
    const [order] = await this.complete(await this.db.query(queries.orderById, id));
    if (!order) throw noSuchOrder(id);
    return order;
  }

  /** A cart's `standing` order is the one that has never failed, of which it has at most one. */
  async ofCart(cartId: string, which: 'latest' | 'standing'): Promise<Order | undefined> {
    const sql = which === 'latest' ? queries.latestOrderOfCart : queries.standingOrderOfCart;
    return (await this.complete(await this.db.query(sql, cartId)))[0];
  }

  /** Runs `work` in a transaction, on the order as it stands once it is locked. Lock carts and stock after it. */
  change<Result>(id: string, work: (order: Order) => Promise<Result>): Promise<Result> {
    return this.db.transaction(async () => {
      this.db.takeTurns([id]);
      await this.db.query(queries.lockOrder, id);
      return work(await this.get(id));
    });
  }

  async add(draft: Omit<Order, 'number'>): Promise<Order> {
    const order = { ...draft, ...(await this.db.one(queries.insertOrder, JSON.stringify(draft))) };
    if (order.page) await this.savePage(order.id, order.page);
    await this.events.emit(new OrderChanged(eventsOf(null, order, 'created'), order));
    return order;
  }

  /** Call it last, once stock, page and money are as the transition leaves them: listeners get the whole order. */
  async transition(order: Order, transition: Transition, { note, actor }: Step = {}): Promise<Order> {
    const { event, status, paymentStatus } = afterTransition(order, transition);
    await this.db.query(
      queries.transitionOrder,
      order.id,
      status,
      paymentStatus,
      event,
      note || null,
      actor?.id ?? null,
    );
    const changed = await this.get(order.id);
    await this.events.emit(new OrderChanged(eventsOf(order, changed, event), changed));
    return changed;
  }

  /** Follow it with the transition that the payment causes. */
  async addPayment(orderId: string, payment: Omit<Payment, 'id' | 'createdAt'>): Promise<void> {
    const { method, amount, currency, reference, note } = payment;
    await this.db.query(queries.insertPayment, orderId, method, amount, currency, reference, note);
  }

  async savePage(orderId: string, page: PaymentPage): Promise<void> {
    await this.db.query(queries.savePage, orderId, JSON.stringify(page));
  }

  /** Adds the sums of money, and the pools' items from the claims, with one statement for all the orders. */
  async complete(rows: readonly OrderRow[]): Promise<Order[]> {
    const poolLines = rows.flatMap(({ lines }) => lines.filter(({ kind }) => kind === 'pool'));
    const claims = await this.stock.claimsOf(poolLines.map(({ id }) => id));
    return rows.map((row) => ({
      ...row,
      ...moneySums(row),
      lines: row.lines.map((line) => ({
        ...line,
        items: claimedItems(claims.filter(({ lineId }) => lineId === line.id)),
      })),
    }));
  }
}

export function noSuchOrder(id: string): Problem {
  return new Problem('order_not_found', `There is no order ${id}.`);
}
