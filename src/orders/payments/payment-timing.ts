import { DAY, HOUR, MINUTE } from '../../platform/index.js';

/** A hold outlives its page by this much, so that news of a last-second payment finds the stock still there. */
export const HOLD_GRACE_MS = 15 * MINUTE;

/** No request waits this long for a gateway. A page or refund that has no answer by then was cut short. */
export const CUT_SHORT_MS = 2 * MINUTE;

/** How often a gateway is asked about an open page, and again after it didn't answer. */
export const CHECK_INTERVAL_MS = 5 * MINUTE;

/** How often it is asked about money that a bank is moving, which takes days. */
export const SLOW_CHECK_INTERVAL_MS = HOUR;

/** This long after its page expired, a payment is no longer asked about. Events about it are still heard. */
export const LAST_CHECK_MS = 90 * DAY;
