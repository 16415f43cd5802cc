import { Injectable } from '@nestjs/common';
import { createHmac } from 'node:crypto';
import { liveAt } from '../catalog/index.js';
import { AppKey, clientOf, Database, DAY, EventBus, Problem, statement } from '../platform/index.js';
import type { CartDraft } from './cart-draft.js';
import type { Shopper } from './cart-store.js';
import { type Line, lineStatus } from './cart.js';
import { CartSettings } from './cart.settings.js';

/** Asks for the time that the unpaid orders of these carts hold. Listeners add it to `ms`. */
export class HeldTimeAsked {
  ms = 0;

  constructor(readonly cartIds: string[]) {}
}

/** Units times their time. A day of 25 hours is still one day, and goods have no time. */
function heldMs(lines: readonly Line[], now: number): number {
  return lines
    .filter((line) => lineStatus(line, now) === 'held')
    .reduce(
      (sum, { quantity, units, from, until }) =>
        sum + quantity * Math.min(units * DAY, (until ?? 0) - (from ?? 0)),
      0,
    );
}

/** `heldMs` in SQL, over the lines of carts or orders that are selected as `line`. */
export function heldMsOf(lines: string): string {
  return `SELECT coalesce(sum(line.quantity * least(line.units * ${DAY}::numeric,
      1000 * extract(epoch FROM line.ends_at - line.starts_at))), 0)::float8 AS ms
    FROM (${lines}) line WHERE line.ends_at IS NOT NULL
      AND EXISTS (SELECT FROM claims c WHERE c.line_id = line.id AND ${liveAt('c', 'clock_timestamp()')})`;
}

/** A customer's carts from before the limit was set have no holder. */
const chargeCart = statement<[cartId: string, holder: string, userId: string | null], { id: string }>(`
  WITH charged AS (UPDATE carts SET holder = $2 WHERE id = $1 RETURNING id)
  SELECT id FROM charged UNION SELECT id FROM carts WHERE holder = $2 OR (holder IS NULL AND user_id = $3)`);

const heldInCarts = statement<[cartIds: string[]], { ms: number }>(
  heldMsOf('SELECT * FROM cart_items WHERE cart_id = ANY($1::uuid[])'),
);

/** Keeps what one shopper has in carts and unpaid orders within `GUEST_MAX_HELD_DAYS`. */
@Injectable()
export class HeldDays {
  constructor(
    private readonly db: Database,
    private readonly events: EventBus,
    private readonly key: AppKey,
    private readonly settings: CartSettings,
  ) {}

  /** Call it once the cart is written. A cart counts against whoever last made it grow, and may always shrink. */
  async requireWithinLimit({ cart, original, shelf, shopper }: CartDraft): Promise<void> {
    const limit = this.settings.GUEST_MAX_HELD_DAYS;
    if (!limit || heldMs(cart.lines, shelf.now) <= heldMs(original.lines, shelf.now)) return;
    const holder = this.holderOf(shopper);
    if (!holder) return;

    // The last lock that a change takes. A shopper's carts on different products meet only here.
    await this.db.lock(`held days of ${holder}`);
    const cartIds = (await this.db.query(chargeCart, cart.id, holder, shopper.actor?.id ?? null)).map(
      ({ id }) => id,
    );
    // Carts first, so that one which is being checked out can't slip between the two counts.
    const inCarts = await this.db.one(heldInCarts, cartIds);
    const inOrders = new HeldTimeAsked(cartIds);
    await this.events.emit(inOrders);

    const days = Math.ceil((inCarts.ms + inOrders.ms) / DAY);
    if (days <= limit) return;
    const detail = `Carts and unpaid orders may hold ${limit} days of bookings in all, and this would make ${days}. Remove a booking, or pay for one, first.`;
    throw new Problem('too_much_held', detail, { max_held_days: limit, held_days: days });
  }

  /** Admins and scripts have no limit. An address is stored only as a keyed digest. */
  private holderOf({ actor, address }: Shopper): string | null {
    if (actor) return actor.isAdmin ? null : actor.id;
    if (!address) return null;
    return createHmac('sha256', this.key.bytes)
      .update(`holder:${clientOf({ actor, ip: address })}`)
      .digest('base64url');
  }
}
