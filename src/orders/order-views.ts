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
      manage_url: manageUrl(this.publicUrl.base, order.id, order.accessToken),
    };
    if (!can(actor, 'orders.manage')) return view;
    return { ...view, staff_note: order.staffNote, history: order.history.map(historyEntryView) };
  }
}

/** A browser sends no fragment, so the token reaches no log and no Referer. */
export function manageUrl(baseUrl: string, orderId: string, accessToken: string): string {
  return `${baseUrl}/book/orders/${orderId}#token=${accessToken}`;
}
