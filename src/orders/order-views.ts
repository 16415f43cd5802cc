import { Injectable } from '@nestjs/common';
import { can } from '../accounts/index.js';
import { type Actor, PublicUrl } from '../platform/index.js';
import type { Order } from './order.js';
import { historyEntryView, type OrderView, orderView } from './orders.view.js';

/** An order as it is answered to someone who may read it: with its token, and for staff with their notes. */
@Injectable()
export class OrderViews {
  constructor(private readonly publicUrl: PublicUrl) {}

  of(order: Order, actor: Actor | null): OrderView {
    const view = {
      ...orderView(order),
      access_token: order.accessToken,
      // A browser sends no fragment, so the token reaches no log and no Referer.
      manage_url: `${this.publicUrl.base}/book/orders/${order.id}#token=${order.accessToken}`,
    };
    if (!can(actor, 'orders.manage')) return view;
    return { ...view, staff_note: order.staffNote, history: order.history.map(historyEntryView) };
  }
}
