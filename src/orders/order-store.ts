import { Injectable } from '@nestjs/common';
import { userIdOf } from '../accounts/index.js';
import { BookingsRetimed, claimedItems, StockService, timingIn } from '../catalog/index.js';
import { type Actor, Database, EventBus, PlatformSettings, Problem } from '../platform/index.js';
import type { Order, OrderLine, PaymentPage } from './order.js';
import { moneySums, type Payment, paymentStatusOf } from './order-money.js';
import { afterTransition, type HistoryEvent, isSold, type Transition } from './order-transitions.js';
import { eventsOf, OrderChanged, OrderNews } from './order.events.js';
import * as queries from './orders.queries.js';
import type { OrderRow } from './orders.queries.js';
import { journalOf } from './sales-entries.js';

interface Step {
  readonly note?: string | null;
  readonly actor?: Actor | null;
  /** What a cancelled order owes. */
  readonly fee?: number;
  readonly notify?: boolean;
}

/** Reads and writes orders. Every change follows the table of transitions, enters the history and is announced. */
@Injectable()
export class OrderStore {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly events: EventBus,
    private readonly settings: PlatformSettings,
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
      const [, order] = await Promise.all([this.db.lockRows([id], queries.lockOrder, id), this.get(id)]);
      return work(order);
    });
  }

  async add(draft: Omit<Order, 'number'>, { notify = true }: Pick<Step, 'notify'> = {}): Promise<Order> {
    const journal = journalOf(null, draft);
    const order = {
      ...draft,
      ...(await this.db.one(queries.insertOrder, JSON.stringify(draft), ...journal)),
    };
    if (order.page) await this.savePage(order.id, order.page);
    await this.events.emit(new OrderChanged(eventsOf([], { ...order, event: 'created' }), order));
    await this.events.emit(new OrderNews(null, order, !notify));
    return order;
  }

  /**
   * Call it last, once stock, lines, pages and money are as the transition leaves them: listeners get the whole order.
   * `before` is the order as it stood before those changes.
   */
  async transition(
    before: Order,
    transition: Transition,
    { note, actor, fee, notify = true }: Step = {},
  ): Promise<Order> {
    const { event, status } = afterTransition(before, transition);
    const cancellationFee = isSold({ status }) ? 0 : (fee ?? before.cancellationFee);
    const account = { ...(await this.get(before.id)), status, cancellationFee };
    const paymentStatus = paymentStatusOf(account);
    const after = { ...account, ...moneySums(account), paymentStatus };

    const step = { event, status, paymentStatus, note: note || null, userId: userIdOf(actor) };
    const { createdAt } = await this.db.one(
      queries.transitionOrder,
      before.id,
      status,
      paymentStatus,
      cancellationFee,
      event,
      step.note,
      step.userId,
      ...journalOf(before, after),
    );
    const changed = { ...after, history: [...after.history, { ...step, createdAt }] };
    await this.events.emit(new OrderChanged(eventsOf(after.history, step), changed));
    await this.events.emit(new OrderNews(before, changed, !notify));
    return changed;
  }

  /** Adds to the history of an order that can't be locked, since its stock already is. Nothing else changes. */
  async annotate(orderId: string, event: HistoryEvent, { note, actor }: Step): Promise<void> {
    await this.db.query(queries.annotateOrder, orderId, event, note ?? null, userIdOf(actor));
  }

  /** Follow it, and each of the next two, with the transition that it causes. */
  async addPayment(orderId: string, payment: Omit<Payment, 'id' | 'createdAt'>): Promise<void> {
    await this.db.query(queries.insertPayment, orderId, JSON.stringify(payment));
  }

  async saveLines({ id, lines, totals }: Pick<Order, 'id' | 'lines' | 'totals'>): Promise<void> {
    await this.db.query(queries.deleteLines, id);
    await this.db.query(queries.saveLines, JSON.stringify({ id, lines, totals, total: totals.total }));
  }

  async saveDetails({ lines, history, ...order }: Order): Promise<void> {
    await this.db.query(queries.saveDetails, JSON.stringify(order));
  }

  async savePage(orderId: string, page: PaymentPage): Promise<void> {
    await this.db.query(queries.savePage, orderId, JSON.stringify(page));
  }

  /** Adds the sums of money, and the pools' items from the claims, with one statement for all the orders. */
  async complete(rows: readonly OrderRow[]): Promise<Order[]> {
    const lines = new Map(
      (await this.withItems(rows.flatMap((row) => row.lines))).map((line) => [
        line.id,
        { ...line, timing: line.from === null ? null : timingIn(this.settings.SHOP_TIME_ZONE, line.timing) },
      ]),
    );
    return rows.map(({ pages, ...row }) => ({
      ...row,
      page: pages.find(({ id }) => id === row.id) ?? null,
      links: pages.filter(({ id }) => id !== row.id),
      ...moneySums(row),
      lines: row.lines.flatMap(({ id }) => lines.get(id) ?? []),
    }));
  }

  async withItems<Line extends Pick<OrderLine, 'id' | 'kind'>>(
    lines: readonly Line[],
  ): Promise<(Line & { items: string[] })[]> {
    const claims = await this.stock.claimsOf(lines.filter(({ kind }) => kind === 'pool').map(({ id }) => id));
    return lines.map((line) => ({
      ...line,
      items: claimedItems(claims.filter(({ lineId }) => lineId === line.id)),
    }));
  }
}

export function noSuchOrder(id: string): Problem {
  return new Problem('order_not_found', `There is no order ${id}.`);
}
