import type { PaymentPage } from '../order.js';
import { CUT_SHORT_MS, HOLD_GRACE_MS } from './payment-timing.js';
import type { PageUrls } from './return-urls.js';

/** A page that is committed before its gateway is asked to make it. */
export function wantedPage(
  page: Pick<PaymentPage, 'id' | 'method' | 'amount'> & PageUrls,
  now: number,
  lifeMs: number,
): PaymentPage {
  return {
    ...page,
    isSilent: false,
    state: 'wanted',
    reference: null,
    paymentReference: null,
    url: null,
    expiresAt: now + lifeMs,
    heldUntil: now + lifeMs + HOLD_GRACE_MS,
    checkAt: now + CUT_SHORT_MS,
  };
}
