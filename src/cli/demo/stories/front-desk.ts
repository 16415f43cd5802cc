import type { z } from 'zod';
import { type DeskAction, StockService } from '../../../catalog/index.js';
import {
  DeskService,
  NewOrderDto,
  type Order,
  OrderActionsService,
  StaffOrdersService,
} from '../../../orders/index.js';
import { validate } from '../../../platform/index.js';
import type { DemoContext } from '../demo-context.js';
import type { Guest } from '../demo-guests.js';

/** What the inn's staff do in most of the stories. */
export class FrontDesk {
  constructor(private readonly demo: DemoContext) {}

  order(guest: Guest, request: z.input<typeof NewOrderDto>): Promise<Order> {
    const { app, admin } = this.demo;
    return app.get(StaffOrdersService).create(validate(NewOrderDto, { ...guest, ...request }), admin);
  }

  /** The whole balance, unless an amount is given. */
  async pay({ id }: Order, note: string, amount?: number): Promise<void> {
    await this.demo.app.get(OrderActionsService).pay(id, { note, amount }, this.demo.admin);
  }

  async complete({ id }: Order): Promise<void> {
    await this.demo.app.get(OrderActionsService).complete(id, {}, this.demo.admin);
  }

  async cancel({ id }: Order, note: string, fee = 0): Promise<void> {
    await this.demo.app.get(OrderActionsService).cancel(id, { note, fee, refund: true }, this.demo.admin);
  }

  async act(order: Order, action: DeskAction): Promise<void> {
    const { app, admin: actor } = this.demo;
    for (const id of await this.claimIdsOf(order)) await app.get(DeskService).act(id, action, { actor });
  }

  async claimIdsOf({ lines }: Order): Promise<string[]> {
    const claims = await this.demo.app.get(StockService).claimsOf(lines.map(({ id }) => id));
    return claims.map(({ id }) => id);
  }
}
