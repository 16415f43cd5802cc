import { z } from 'zod';
import { integerText, settingsGroup } from '../platform/index.js';

const Seconds = integerText(1, 365 * 24 * 3600);

export class CartSettings extends settingsGroup(
  z.object({
    CART_HOLD_SECONDS: Seconds.default(1800),
    CART_HOLD_MAX_SECONDS: Seconds.default(7200),
    CART_RETENTION_DAYS: integerText(1, 36_500).default(90),
    GUEST_MAX_HELD_DAYS: integerText(1, 1_000_000_000).optional(),
  }),
) {
  /** A hold lasts a while from the cart's last change, but never beyond a limit from its own start. */
  holdExpiry(since: number, now: number): number {
    return Math.min(now + this.CART_HOLD_SECONDS * 1000, since + this.CART_HOLD_MAX_SECONDS * 1000);
  }
}
