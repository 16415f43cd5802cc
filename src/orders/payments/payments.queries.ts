import { statement } from '../../platform/index.js';

const IN_MS = `clock_timestamp() + $1 * interval '1 millisecond'`;

interface PageRef {
  readonly id: string;
  readonly orderId: string;
}

/** Putting the next check off is what claims a row, so instances share the work and a crash only delays it. */
export const takeDuePages = statement<[nextInMs: number, limit: number], PageRef>(`
  UPDATE payment_pages SET check_at = ${IN_MS} WHERE id = ANY(ARRAY(
    SELECT id FROM payment_pages WHERE check_at <= now() ORDER BY check_at LIMIT $2 FOR UPDATE SKIP LOCKED))
  RETURNING order_id AS "orderId", id`);

export const takeDueRefunds = statement<[nextInMs: number, limit: number], { orderId: string; id: string }>(`
  UPDATE refunds SET check_at = ${IN_MS} WHERE id = ANY(ARRAY(
    SELECT id FROM refunds WHERE check_at <= now() ORDER BY check_at LIMIT $2 FOR UPDATE SKIP LOCKED))
  RETURNING order_id AS "orderId", id`);

/** An event may come before the page's reference was saved, so the page that it names counts too. */
export const pageByReference = statement<[reference: string, id: string | null], PageRef>(`
  SELECT order_id AS "orderId", id FROM payment_pages WHERE reference = $1 OR id = $2
  ORDER BY reference = $1 DESC NULLS LAST LIMIT 1`);

export interface PaymentRef {
  readonly id: string;
  readonly orderId: string;
}

export const paymentByReference = statement<[paymentReference: string], PaymentRef>(
  'SELECT id, order_id AS "orderId" FROM payments WHERE reference = $1',
);
