import { Injectable } from '@nestjs/common';
import { can } from '../accounts/index.js';
import { type Actor, Database, type ModelRecord, ModelRegistry, type ModelType } from '../platform/index.js';
import { OrderAccess } from './order-access.js';
import { orderSummaries } from './orders.queries.js';

/** What hangs on an order is for its owner to read and for staff to change. Nobody else learns that it exists. */
@Injectable()
export class OrderModel implements ModelType {
  readonly table = 'orders';

  constructor(
    private readonly db: Database,
    private readonly access: OrderAccess,
    registry: ModelRegistry,
  ) {
    registry.register('order', this);
  }

  async load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const orders = (await this.db.query(orderSummaries, ids)).filter((order) =>
      this.access.mayRead(order, actor),
    );
    return orders.map(({ id, number, status }) => ({
      id,
      summary: { id, number: String(number), status },
      canRead: true,
      canChange: can(actor, 'orders.manage'),
      confidential: true,
    }));
  }
}
