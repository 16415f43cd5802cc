import { type Database, unprepared } from '../../platform/index.js';

/** A row that takes its stamp from `now()` bears the start of the transaction that wrote it. */
const IS_OURS = 'created_at = transaction_timestamp()::timestamptz(3)';

const withdraw = unprepared<[]>(`
  WITH mails AS (DELETE FROM emails WHERE ${IS_OURS}), hooks AS (DELETE FROM webhook_deliveries WHERE ${IS_OURS})
  INSERT INTO reminders (order_id, arrives_at)
  SELECT order_id, starts_at FROM order_items WHERE starts_at > transaction_timestamp() ON CONFLICT DO NOTHING`);

/** Takes back the mails and webhooks that the open transaction has queued, and counts the guests as reminded. */
export async function tellNobody(db: Database): Promise<void> {
  await db.query(withdraw);
}
