import { Injectable } from '@nestjs/common';
import { createHmac } from 'node:crypto';
import { can } from '../accounts/index.js';
import { liveAt, type ProductSnapshot, sumOf } from '../catalog/index.js';
import { AppKey, clientOf, Database, EventBus, Problem, statement } from '../platform/index.js';
import { type Line, lineStatus } from './cart.js';
import type { CartDraft } from './cart-draft.js';
import type { Shopper } from './cart-store.js';
import { CartSettings } from './cart.settings.js';

/** Asks for the hours that the unpaid orders of these carts hold. Listeners add them to `hours`. */
export class HeldHoursAsked {
  hours = 0;

  constructor(readonly cartIds: string[]) {}
}

/** Booked units times the days or hours that they are charged for. One minute of a room takes its whole night. */
function heldHours(lines: readonly Line[], { sellables, now }: ProductSnapshot): number {
  return lines.reduce((sum, line) => {
    const sellable = sellables.get(line.productId);
    if (!sellable || line.until === null || lineStatus(line, now) !== 'held') return sum;
    const booked =
      sellable.kind === 'bundle' ? sumOf(sellable.parts.filter(({ type }) => type === 'booking')) : 1;
    return sum + booked * line.quantity * line.units * (sellable.rules.unit === 'hour' ? 1 : 24);
  }, 0);
}

/** `heldHours` in SQL, for the lines of carts or orders that `lines` selects. */
export function heldHoursOf(lines: string): string {
  return `SELECT coalesce(sum(c.quantity::bigint * line.units * CASE p.booking_unit WHEN 'hour' THEN 1 ELSE 24 END), 0)::float8 AS hours
    FROM (${lines}) line JOIN products p ON p.id = line.product_id JOIN claims c ON c.line_id = line.id
    WHERE c.ends_at IS NOT NULL AND ${liveAt('c', 'clock_timestamp()')}`;
}

/** A customer's carts from before the limit was set have no holder. */
const chargeCart = statement<[cartId: string, holder: string, userId: string | null], { id: string }>(`
  WITH charged AS (UPDATE carts SET holder = $2 WHERE id = $1 RETURNING id)
  SELECT id FROM charged UNION SELECT id FROM carts WHERE holder = $2 OR (holder IS NULL AND user_id = $3)`);

const heldInCarts = statement<[cartIds: string[]], { hours: number }>(
  heldHoursOf('SELECT * FROM cart_items WHERE cart_id = ANY($1::uuid[])'),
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
  async requireWithinLimit({ cart, original, snapshot, shopper }: CartDraft): Promise<void> {
    const limit = this.settings.GUEST_MAX_HELD_DAYS;
    if (!limit) return;
    const [before, after] = [heldHours(original.lines, snapshot), heldHours(cart.lines, snapshot)];
    if (after <= before) return;
    const holder = this.holderOf(shopper);
    if (!holder) return;

    // The last lock that a change takes. A shopper's carts on different products meet only here.
    await this.db.lock(`held days of ${holder}`);
    const cartIds = (await this.db.query(chargeCart, cart.id, holder, shopper.actor?.id ?? null)).map(
      ({ id }) => id,
    );
    // Carts first, so that one which is being checked out can't slip between the two counts.
    const inCarts = await this.db.one(heldInCarts, cartIds);
    const inOrders = new HeldHoursAsked(cartIds);
    await this.events.emit(inOrders);

    const days = Math.ceil((inCarts.hours + inOrders.hours) / 24);
    if (days <= limit) return;
    const advice =
      after - before > limit * 24
        ? 'Ask the shop for a booking this large.'
        : 'Remove a booking, or pay for one, first.';
    const detail = `Counted as units times days, the limit on unpaid bookings is ${limit}, and this would make ${days}. ${advice}`;
    throw new Problem('too_much_held', detail, { max_held_days: limit, held_days: days });
  }

  /** Admins and scripts have no limit. An address is stored only as a keyed digest. */
  private holderOf({ actor, address }: Shopper): string | null {
    if (actor) return can(actor, 'limits.exceed') ? null : actor.id;
    if (!address) return null;
    return createHmac('sha256', this.key.bytes)
      .update(`holder:${clientOf({ actor, ip: address })}`)
      .digest('base64url');
  }
}
