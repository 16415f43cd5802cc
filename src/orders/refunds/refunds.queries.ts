import { statement } from '../../platform/index.js';

/** Takes a `Refund` as JSON. While it is pending, its gateway is asked about it after `checkInMs`. */
export const saveRefund = statement<[orderId: string, refund: string, checkInMs: number]>(`
  INSERT INTO refunds (id, order_id, request_id, payment_id, amount, credited, status, restock, is_silent, reference, failure, check_at)
  SELECT id, $1, "requestId", "paymentId", amount, credited, status, restock, "isSilent", reference, failure,
    CASE WHEN status = 'pending' THEN clock_timestamp() + $3 * interval '1 millisecond' END
  FROM json_to_record($2) AS (id uuid, "requestId" uuid, "paymentId" uuid, amount bigint, credited bigint,
    status text, restock boolean, "isSilent" boolean, reference text, failure text)
  ON CONFLICT (id) DO UPDATE SET status = excluded.status, reference = excluded.reference,
    failure = excluded.failure, check_at = excluded.check_at`);
