// The trip to a payment page and back. The addresses that lead back may hold neither the cart's id nor the
// order's token, since the provider sees them. So the tab remembers which order it left to pay.
import { shop } from '../../api/shop';
import type { Schema } from '../../api/types';
import { tabMemory } from '../site/memory';
import { orderPath } from '../site/paths';

/** How a guest came to an order's page. It is the router's state there. */
export type Arrival = 'ordered' | 'paid' | 'unpaid';

const publicUrl = (): string => shop().guest_pages_url ?? location.origin;

export function returnUrls(): { success_url: string; cancel_url: string } {
  return { success_url: `${publicUrl()}/checkout/paid`, cancel_url: `${publicUrl()}/checkout/unpaid` };
}

/**
 * Stripe can't be framed, and a tab that has no storage, or comes back under another host name, forgets its order.
 * Then the payment page gets a tab of its own, and the order's page waits in this one.
 */
export function paysInThisTab(): boolean {
  return window.self === window.top && tabMemory.lasts && new URL(publicUrl()).origin === location.origin;
}

export function leaveToPay(order: Schema<'Order'>, url: string): void {
  tabMemory.set('paying', orderPath(order));
  location.assign(url);
}

export function pathOfOrderBeingPaid(): string | null {
  return tabMemory.get('paying');
}
