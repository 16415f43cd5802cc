import { Injectable } from '@nestjs/common';
import { Database, statement } from '../platform/index.js';

export interface OrderFinding {
  productId: string;
  orderId: string;
  code: 'booking_unclaimed';
  message: string;
}

/** A bundle's goods may have been deleted since, and their claims with them. A stay that changes items counts by its last claim. */
const unclaimedBookings = statement<[], OrderFinding>(`
  SELECT i.product_id AS "productId", o.id AS "orderId", 'booking_unclaimed' AS code,
    format('Order %s is %s, but its booking of %s has %s of its %s claimed units.', o.seq, o.status, i.name, claimed, needed) AS message
  FROM orders o JOIN order_items i ON i.order_id = o.id,
  LATERAL (SELECT i.quantity * coalesce(sum(part.quantity), 1) AS needed
    FROM jsonb_to_recordset(i.components) AS part ("productId" uuid, quantity int)
    JOIN products ON products.id = part."productId") AS need,
  LATERAL (SELECT coalesce(sum(c.quantity), 0) AS claimed FROM claims c WHERE c.line_id = i.id AND NOT c.is_continued
    AND (c.status = 'fulfilled' OR c.status IN ('confirmed', 'forfeited') AND coalesce(c.booked_until, c.ends_at) >= i.ends_at
      AND (c.continues_id IS NOT NULL OR lower(c.busy) <= i.starts_at))) AS have
  WHERE o.status IN ('confirmed', 'completed') AND o.payment_status <> 'refunded' AND i.ends_at > now() AND claimed < needed
  ORDER BY o.seq, i.position`);

/** Proves that each sold booking that is neither refunded nor over has its claims, or its room could be sold again. */
@Injectable()
export class OrderAudit {
  constructor(private readonly db: Database) {}

  run(): Promise<OrderFinding[]> {
    return this.db.query(unclaimedBookings);
  }
}
