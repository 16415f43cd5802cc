import {
  bookedDuring,
  type BookingStatus,
  bookingStatusAt,
  inHouse,
  type StoredTiming,
  type Timing,
  timingOf,
} from '../../catalog/index.js';
import { statement, unprepared } from '../../platform/index.js';
import type { Account } from '../order-money.js';
import { hasWords, matches, type Search } from '../order-search.js';
import { PAYMENTS, REFUNDS } from '../orders.queries.js';

/** A confirmed claim on something that is booked by date, with who it is for. */
export interface Booking {
  readonly id: string;
  readonly seq: number;
  readonly status: BookingStatus;
  readonly from: Date;
  readonly until: Date | null;
  readonly bookedUntil: Date | null;
  readonly checkedInAt: Date | null;
  readonly checkedOutAt: Date | null;
  readonly quantity: number;
  readonly pinned: boolean;
  readonly guests: number | null;
  readonly name: string | null;
  readonly lineId: string | null;
  readonly calendarId: string | null;
  readonly itemId: string;
  readonly itemName: string;
  readonly viaId: string | null;
  readonly viaName: string | null;
  readonly order: (Account & { readonly id: string; readonly number: number }) | null;
  readonly timing: Timing;
}

export type BookingRow = Omit<Booking, 'timing'> & { readonly timing: StoredTiming };

const STATUS = bookingStatusAt('c', 'now()');

const COLUMNS = `c.id, c.seq, ${STATUS} AS status, lower(c.busy) AS "from", c.ends_at AS until, c.booked_until AS "bookedUntil",
  c.checked_in_at AS "checkedInAt", c.checked_out_at AS "checkedOutAt", c.quantity, c.pinned, line.guests,
  coalesce(o.name, o.billing_address->>'name', o.shipping_address->>'name', nullif(o.email, ''), c.note) AS name,
  line.id AS "lineId", CASE WHEN c.line_id IS NOT NULL AND c.reference_type = 'calendar' THEN c.reference_id END AS "calendarId",
  item.id AS "itemId", coalesce(item.name, '') AS "itemName", c.via_id AS "viaId", via.name AS "viaName",
  ${timingOf('coalesce(via.id, item.id)')} AS timing,
  CASE WHEN o.id IS NOT NULL THEN json_build_object('id', o.id, 'number', o.seq, 'status', o.status, 'currency', o.currency, 'total', o.total,
    'cancellationFee', o.cancellation_fee, 'payments', ${PAYMENTS}, 'refunds', ${REFUNDS}) END AS "order"`;

const BOOKINGS = `claims c JOIN products item ON item.id = c.product_id LEFT JOIN products via ON via.id = c.via_id
  LEFT JOIN order_items line ON line.id = c.line_id LEFT JOIN orders o ON o.id = line.order_id
  WHERE c.status IN ('confirmed', 'forfeited') AND item.type = 'booking'`;

export const bookingById = statement<[id: string], BookingRow>(
  `SELECT ${COLUMNS} FROM ${BOOKINGS} AND c.id = $1`,
);

/** A guest who is overdue has the item until now, whatever their end. */
export const bookingsOfItems = unprepared<[itemIds: string[], from: Date, until: Date], BookingRow>(`
  SELECT ${COLUMNS} FROM ${BOOKINGS} AND c.product_id = ANY($1::uuid[])
    AND (${bookedDuring('c', 'tstzrange($2, $3)')} AND (c.ends_at IS NULL OR c.ends_at > $2)
      OR ${inHouse('c')} AND ${STATUS} = 'overdue')
  ORDER BY lower(c.busy), c.seq`);

export const ownZones = statement<[], { zone: string | null }>(
  `SELECT DISTINCT booking_time_zone AS zone FROM products WHERE booking_time_zone IS NOT NULL`,
);

/** A date as a range that covers it in every zone, and as JSON with its range in each. The shop's zone has the key ''. */
export type LocalDate = [anywhere: string | null, byZone: string | null];

export type BookingFilters = [
  ...arriving: LocalDate,
  ...departing: LocalDate,
  ...staying: LocalDate,
  itemIds: string[] | null,
  viaId: string | null,
  statuses: BookingStatus[] | null,
  ...Search,
  orderId: string | null,
];

function onDate(anywhere: string, byZone: string, fits: (day: string) => string): string {
  const zone = `coalesce(CASE WHEN via.id IS NULL THEN item.booking_time_zone ELSE via.booking_time_zone END, '')`;
  const day = `(${byZone}::jsonb ->> ${zone})::tstzrange`;
  return `(${anywhere}::tstzrange IS NULL OR ${bookedDuring('c', anywhere)} AND ${fits(day)})`;
}

// A guest who changes rooms neither arrives nor departs on that day.
const arrives = (day: string): string =>
  `c.continues_id IS NULL AND lower(c.busy) >= lower($1) AND lower(c.busy) < upper($1) AND ${day} @> lower(c.busy)`;
const departs = (day: string): string =>
  `c.status = 'confirmed' AND (NOT c.is_continued OR c.ends_at = c.checked_out_at) AND ${day} @> c.ends_at`;
const stays = (day: string): string => `c.status = 'confirmed' AND lower(c.busy) < upper(${day})
  AND (c.ends_at IS NULL OR c.ends_at >= upper(${day}) OR lower(c.busy) >= lower(${day}))`;

/** A day's few bookings are each looked at. With no date, the search starts from the orders and notes that match. */
const FOUND = `CASE WHEN coalesce($1, $3, $5) IS NOT NULL THEN ${matches('o', '$10', '$11')} OR ${hasWords('fold_text(c.note)', '$11')}
  ELSE c.id = ANY(ARRAY(
    SELECT claims.id FROM orders found JOIN order_items i ON i.order_id = found.id JOIN claims ON line_id = i.id
    WHERE ${matches('found', '$10', '$11')}
    UNION ALL SELECT id FROM claims WHERE note IS NOT NULL AND ${hasWords('fold_text(note)', '$11')})) END`;

// Planned for its values, so that the filters which aren't given fall away.
const FILTERED = `${BOOKINGS}
  AND ${onDate('$1', '$2', arrives)} AND ${onDate('$3', '$4', departs)} AND ${onDate('$5', '$6', stays)}
  AND ($7::uuid[] IS NULL OR c.product_id = ANY($7) OR c.via_id = $8)
  AND ($9::text[] IS NULL OR ${STATUS} = ANY($9) AND (NOT $9 <@ '{checked_in, overdue}' OR ${inHouse('c')}))
  AND ($11::text[] IS NULL OR ${FOUND}) AND ($12::uuid IS NULL OR line.order_id = $12)`;

export const listBookings = unprepared<
  [...BookingFilters, afterStart: Date | null, afterSeq: number | null, limit: number],
  BookingRow
>(`
  SELECT ${COLUMNS} FROM ${FILTERED} AND ($13::timestamptz IS NULL OR (lower(c.busy), c.seq) > ($13, $14::bigint))
  ORDER BY lower(c.busy), c.seq LIMIT $15`);

export const countBookings = unprepared<BookingFilters, { total: number }>(
  `SELECT count(*) AS total FROM ${FILTERED}`,
);
