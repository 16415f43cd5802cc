import { epochMs, fromEpochMs, statement } from '../../platform/index.js';
import type { KnownStay, StoredStay } from './feed-changes.js';

const COLUMNS = `id, uid_hash AS "uidHash", ${epochMs('starts_at')} AS "from", ${epochMs('ends_at')} AS until`;
const GIVEN = 'json_to_recordset($1) AS given (id uuid, "uidHash" text, "from" bigint, until bigint)';
const [FROM, UNTIL] = [fromEpochMs('"from"'), fromEpochMs('until')];

/** Those that ended within the last day too, as their guests may yet extend. */
export const knownStays = statement<[calendarId: string, now: Date], KnownStay>(`
  SELECT ${COLUMNS}, EXISTS (SELECT FROM claims WHERE line_id = s.id AND booked_until IS NOT NULL) AS "isGivenUp"
  FROM calendar_stays s WHERE calendar_id = $1 AND ends_at > $2::timestamptz - interval '24 hours' ORDER BY seq`);

/** Takes `StoredStay`s as JSON. They wait for their claims, and one that was in conflict still is. */
export const saveStays = statement<[stays: string, calendarId: string, productId: string]>(`
  INSERT INTO calendar_stays (id, calendar_id, product_id, uid_hash, starts_at, ends_at)
  SELECT id, $2, $3, "uidHash", ${FROM}, ${UNTIL} FROM ${GIVEN}
  ON CONFLICT (id) DO UPDATE SET uid_hash = excluded.uid_hash, starts_at = excluded.starts_at, ends_at = excluded.ends_at,
    is_claimed = false`);

/** For stays that have left the feed after they began: they end with their claims, and wait for no more. */
export const settleStays = statement<[stays: string]>(`
  UPDATE calendar_stays s SET is_claimed = true, conflict_since = NULL, starts_at = least(starts_at, ${UNTIL} - interval '1 second'),
    ends_at = ${UNTIL}
  FROM ${GIVEN} WHERE s.id = given.id AND NOT is_claimed`);

export const deleteStays = statement<[ids: string[]]>(
  'DELETE FROM calendar_stays WHERE id = ANY($1::uuid[])',
);

export const waitingStays = statement<
  [calendarId: string, after: number, limit: number],
  StoredStay & { seq: number }
>(`
  SELECT ${COLUMNS}, seq FROM calendar_stays WHERE calendar_id = $1 AND NOT is_claimed AND ends_at > now() AND seq > $2
    AND (SELECT type IN ('booking', 'pool') FROM products WHERE id = product_id)
  ORDER BY seq LIMIT $3`);

export const markClaimed = statement<[ids: string[]]>(
  'UPDATE calendar_stays SET is_claimed = true, conflict_since = NULL WHERE id = ANY($1::uuid[])',
);

export const calendarsWithWaitingStays = statement<[], { id: string }>(
  'SELECT DISTINCT calendar_id AS id FROM calendar_stays WHERE NOT is_claimed AND ends_at > now()',
);
