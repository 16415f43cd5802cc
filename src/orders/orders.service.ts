import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { can } from '../accounts/index.js';
import {
  type Actor,
  Database,
  decodeCursor,
  ModelRegistry,
  type Moment,
  type Page,
  PlatformSettings,
  Problem,
  toDate,
  toPage,
  validate,
} from '../platform/index.js';
import { mayBePaid, type Order, pagesOf } from './order.js';
import { OrderAccess } from './order-access.js';
import { searchFor } from './order-search.js';
import { noSuchOrder, OrderStore } from './order-store.js';
import { OrderQuery } from './orders.dto.js';
import * as queries from './orders.queries.js';

/** Finds and deletes orders. Without an `actor`, as from a script, it sees them all. */
@Injectable()
export class OrdersService {
  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
    private readonly access: OrderAccess,
    private readonly models: ModelRegistry,
    private readonly settings: PlatformSettings,
  ) {}

  /** Another customer's order answers exactly as one that doesn't exist. */
  async get(id: string, actor?: Actor | null): Promise<Order> {
    const order = await this.store.get(id);
    if (actor !== undefined && !this.access.mayRead(order, actor)) throw noSuchOrder(id);
    return order;
  }

  async list(given: z.input<typeof OrderQuery> = {}, actor?: Actor): Promise<Page<Order>> {
    const query = validate(OrderQuery, given);
    const instant = (moment?: Moment): Date | null =>
      moment ? toDate(moment, this.settings.SHOP_TIME_ZONE) : null;
    const isCustomer = actor && !can(actor, 'orders.manage');
    const filters: queries.Filters = [
      isCustomer ? actor.id : (query.user_id ?? null),
      query.status ?? null,
      query.payment_status ?? null,
      query.email ?? null,
      query.number ?? null,
      instant(query.created_from),
      instant(query.created_until),
      ...searchFor(query.q),
      query.has_balance ?? null,
      instant(query.starts_before),
      isCustomer ? null : (query.customer_id ?? null),
      query.to_ship ?? null,
    ];
    const before = decodeCursor(query.cursor, z.int());
    const total = query.with_total ? (await this.db.one(queries.countOrders, ...filters)).total : undefined;
    const rows = await this.db.query(queries.listOrders, ...filters, before, query.limit + 1);
    return toPage(await this.store.complete(rows), query.limit, ({ number }) => number, total);
  }

  delete(id: string): Promise<void> {
    return this.store.change(id, async (order) => {
      const reason = reasonToKeep(order);
      if (reason) throw new Problem('order_not_deletable', `Order ${order.number} ${reason}.`);
      await this.db.query(queries.deleteOrder, id);
      await this.models.deleted('order', [id]);
    });
  }
}

function reasonToKeep(order: Order): string | null {
  if (order.status !== 'failed' && order.status !== 'cancelled') {
    return `is ${order.status}. Only failed and cancelled orders can be deleted`;
  }
  if (order.paid > order.refunded) return 'holds money. Refund it first';
  if (order.balance > 0) return 'still owes its fee. To waive that, cancel it again with a fee of 0';
  return pagesOf(order).some(mayBePaid) ? 'has a payment under way, so money may still come for it' : null;
}
