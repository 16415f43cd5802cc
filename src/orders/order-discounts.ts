import { Injectable } from '@nestjs/common';
import { EventBus } from '../platform/index.js';
import { DiscountUses } from '../totals/index.js';
import { OrderChanged } from './order.events.js';

/** An order uses its discounts from when it is made until it fails or is cancelled. */
@Injectable()
export class OrderDiscounts {
  constructor(bus: EventBus, uses: DiscountUses) {
    bus.on(OrderChanged, async ({ events, order }) => {
      if (events.includes('order.created')) uses.take(order);
      if (events.includes('order.failed') || events.includes('order.cancelled')) await uses.giveBack(order);
    });
  }
}
