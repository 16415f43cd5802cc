/** The statuses that only a payment provider can cause. The demo has none, and nothing here makes Holdfast call one. */
import { type Order, OrderStock, OrderStore, wantedPage } from '../../../orders/index.js';
import { Database, DAY } from '../../../platform/index.js';
import type { DemoContext } from '../demo-context.js';

/** The order that `book` would make, but waiting for its payment. Its page is never made, so in two days it fails. */
export async function placePending({ app }: DemoContext, book: () => Promise<Order>): Promise<Order> {
  const draft = await app.get(Database).rehearse(book);
  const { id, deposit, total, createdAt } = draft;
  const wanted = { id, method: 'stripe', amount: deposit ?? total, successUrl: '', cancelUrl: null } as const;
  const page = wantedPage(wanted, createdAt, 2 * DAY);
  const order = await app.get(OrderStore).add({
    ...draft,
    status: 'pending',
    paymentMethod: page.method,
    page: { ...page, checkAt: page.expiresAt },
  });
  await app.get(OrderStock).hold(order, new Date(page.heldUntil));
  return order;
}

/** The money is recorded as a transfer, so that staff can refund it as well as confirm the order. */
export function holdForLatePayment({ app }: DemoContext, id: string, amount: number): Promise<void> {
  const store = app.get(OrderStore);
  return store.change(id, async (order) => {
    const transfer = { method: 'manual', note: 'Bank transfer', reference: null, pageId: null } as const;
    await store.addPayment(id, { ...transfer, amount, currency: order.currency });
    await store.transition(order, 'hold', { note: 'The payment came after the order had been cancelled.' });
  });
}
