import { unprepared } from '../../platform/index.js';
import { hasWords, matches, type Search } from '../order-search.js';

/** An account, or the guest behind the orders that share a contact. */
export interface Customer {
  readonly id: string;
  readonly userId: string | null;
  readonly disabled: boolean;
  readonly name: string | null;
  readonly email: string | null;
  readonly phone: string | null;
  readonly orderCount: number;
  readonly lastOrderAt: Date | null;
  readonly createdAt: Date;
}

/** What tells customers apart: an order's email, or with none its name and phone. `orders_by_contact` indexes it. */
const contactOf = (order: string): string =>
  `coalesce(nullif(${order}.email, ''), left(${order}.search_text, 200))`;

/** The contact behind the id of an account or of an order. */
const contactWith = (id: string): string => `nullif(coalesce(
  (SELECT email FROM users WHERE id = ${id}::uuid AND role = 'customer'),
  (SELECT ${contactOf('known')} FROM orders known WHERE id = ${id}::uuid)), '')`;

const belongsTo = (order: string, contact: string): string => `(${contactOf(order)} = ${contact}
  OR ${order}.user_id = (SELECT id FROM users WHERE email = ${contact} AND role = 'customer'))`;

/** SQL for whether an order is one of a customer's. */
export function isOrderOf(order: string, customerId: string): string {
  return belongsTo(order, contactWith(customerId));
}

const latest = (value: string): string =>
  `(array_agg(${value} ORDER BY o.seq DESC) FILTER (WHERE ${value} IS NOT NULL AND ${contactOf('o')} = found.contact))[1]`;

/** Describes the contacts in `found`. An order that an account placed for someone else gives it no name or phone. */
const SELECT_CUSTOMERS = `
  SELECT found.*, coalesce(u.id, placed.first_id) AS id, u.id AS "userId", coalesce(u.disabled, false) AS disabled,
    coalesce(u.name, placed.name) AS name, coalesce(u.email, placed.email) AS email, placed.phone,
    placed.count AS "orderCount", placed.last_at AS "lastOrderAt", least(u.created_at, placed.first_at) AS "createdAt"
  FROM found LEFT JOIN users u ON u.email = found.contact AND u.role = 'customer', LATERAL (
    SELECT count(*), min(o.created_at) AS first_at, max(o.created_at) AS last_at,
      (array_agg(o.id ORDER BY o.seq))[1] AS first_id, ${latest(`nullif(o.email, '')`)} AS email,
      ${latest(`coalesce(o.name, o.billing_address->>'name', o.shipping_address->>'name')`)} AS name,
      ${latest(`coalesce(o.phone, o.billing_address->>'phone', o.shipping_address->>'phone')`)} AS phone
    FROM orders o WHERE ${belongsTo('o', 'found.contact')}) AS placed`;

export const customerById = unprepared<[id: string], Customer>(
  `WITH found AS (SELECT ${contactWith('$1')} AS contact) ${SELECT_CUSTOMERS} WHERE found.contact IS NOT NULL`,
);

/** Each customer is in one of these two, once: by their latest order that matches, or with none by their account. */
const BY_ORDER = `
  SELECT o.created_at AS "seenAt", ${contactOf('o')} AS contact FROM orders o
  WHERE o.search_text <> '' AND ${matches('o', '$1', '$2')} AND NOT EXISTS (
    SELECT FROM orders later WHERE ${contactOf('later')} = ${contactOf('o')}
      AND (later.created_at, later.seq) > (o.created_at, o.seq) AND ${matches('later', '$1', '$2')})`;
const BY_ACCOUNT = `
  SELECT u.created_at AS "seenAt", u.email AS contact FROM users u
  WHERE u.role = 'customer' AND ${hasWords(`fold_text(coalesce(u.name || ' ', '') || u.email)`, '$2')}
    AND NOT EXISTS (SELECT FROM orders o WHERE ${contactOf('o')} = u.email AND ${matches('o', '$1', '$2')})`;

const NEWEST_FIRST = 'ORDER BY "seenAt" DESC, contact DESC';
const pageOf = (contacts: string): string => `(
  SELECT * FROM (${contacts}) AS seen
  WHERE $3::timestamptz IS NULL OR "seenAt" <= $3 AND ("seenAt", contact) < ($3, $4::text) ${NEWEST_FIRST} LIMIT $5)`;

/** Where orders alone fill the page, no older account can be on it, so none need be read. */
const PAGE_END = `(SELECT CASE WHEN count(*) = $5 THEN min("seenAt") ELSE '-infinity' END FROM by_order)`;

export const listCustomers = unprepared<
  [...Search, seenAt: Date | null, contact: string | null, limit: number],
  Customer & { seenAt: Date; contact: string }
>(`
  WITH by_order AS ${pageOf(BY_ORDER)},
  found AS (TABLE by_order UNION ALL ${pageOf(`${BY_ACCOUNT} AND u.created_at >= ${PAGE_END}`)} ${NEWEST_FIRST} LIMIT $5)
  ${SELECT_CUSTOMERS} ${NEWEST_FIRST}`);

export const countCustomers = unprepared<Search, { total: number }>(
  `SELECT count(*) AS total FROM (${BY_ORDER} UNION ALL ${BY_ACCOUNT}) AS seen`,
);
