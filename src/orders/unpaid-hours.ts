import { Injectable } from '@nestjs/common';
import { HeldHoursAsked, heldHoursOf } from '../cart/index.js';
import { Database, EventBus, statement } from '../platform/index.js';

const heldUnpaid = statement<[cartIds: string[]], { hours: number }>(
  heldHoursOf(`SELECT i.* FROM orders o JOIN order_items i ON i.order_id = o.id
    WHERE o.cart_id = ANY($1::uuid[]) AND o.payment_status = 'unpaid'`),
);

/** Makes unpaid orders count against their shopper's limit on held days. */
@Injectable()
export class UnpaidHours {
  constructor(db: Database, events: EventBus) {
    events.on(HeldHoursAsked, async (asked) => {
      asked.hours += (await db.one(heldUnpaid, asked.cartIds)).hours;
    });
  }
}
