import { statement, unprepared } from '../../platform/index.js';

/** A channel's stay for which there is no room. */
export interface Conflict {
  readonly id: string;
  readonly seq: number;
  readonly calendarId: string;
  readonly calendarName: string;
  readonly productId: string;
  readonly productName: string;
  readonly from: Date;
  readonly until: Date;
  readonly since: Date;
}

// `conflict_since` is never null in these rows, which the check of rows against the schema can't know.
const COLUMNS = `s.id, s.seq, c.id AS "calendarId", c.name AS "calendarName", p.id AS "productId",
  coalesce(p.name, p.sku, '') AS "productName", s.starts_at AS "from", s.ends_at AS until, coalesce(s.conflict_since, now()) AS since`;

type Filter = [productId: string | null, calendarId: string | null];

const MATCHING = `calendar_stays s JOIN calendars c ON c.id = s.calendar_id JOIN products p ON p.id = s.product_id
  WHERE NOT s.is_claimed AND s.conflict_since IS NOT NULL AND s.ends_at > now()
    AND ($1::uuid IS NULL OR p.id = $1) AND ($2::uuid IS NULL OR c.id = $2)`;

export const listConflicts = unprepared<[...Filter, after: number, limit: number], Conflict>(
  `SELECT ${COLUMNS} FROM ${MATCHING} AND s.seq > $3 ORDER BY s.seq LIMIT $4`,
);

export const countConflicts = unprepared<Filter, { total: number }>(
  `SELECT count(*) AS total FROM ${MATCHING}`,
);

/** Gives those that weren't in conflict before. */
export const markConflicts = statement<[stayIds: string[]], Conflict>(`
  WITH s AS (UPDATE calendar_stays SET conflict_since = now() WHERE id = ANY($1::uuid[]) AND conflict_since IS NULL RETURNING *)
  SELECT ${COLUMNS} FROM s JOIN calendars c ON c.id = s.calendar_id JOIN products p ON p.id = s.product_id ORDER BY s.starts_at`);
