import { type StoredTiming, timingOf } from '../catalog/index.js';
import { epochMs, fromEpochMs, statement, unprepared } from '../platform/index.js';
import { isOrderOf } from './customers/customers.queries.js';
import type { Order, OrderLine, PaymentPage } from './order.js';
import type { MoneySums } from './order-money.js';
import { matches, type Search } from './order-search.js';
import type { HistoryEvent, OrderStatus, PaymentStatus } from './order-transitions.js';
import { journalled } from './sales-entries.js';

export interface OrderRow extends Omit<Order, 'lines' | 'page' | 'links' | keyof MoneySums> {
  readonly lines: (Omit<OrderLine, 'items' | 'timing'> & { timing: StoredTiming | null })[];
  readonly pages: PaymentPage[];
}

/** This and the next are for the table as `o`. */
export const PAYMENTS = `(SELECT coalesce(json_agg(json_build_object('id', id, 'method', method, 'amount', amount, 'currency', currency,
      'reference', reference, 'note', note, 'pageId', page_id, 'createdAt', ${epochMs('created_at')}) ORDER BY seq), '[]')
    FROM payments WHERE order_id = o.id)`;

export const REFUNDS = `(SELECT coalesce(json_agg(json_build_object('id', id, 'requestId', request_id, 'paymentId', payment_id, 'amount', amount,
      'credited', credited, 'status', status, 'restock', restock, 'reference', reference, 'failure', failure,
      'isSilent', is_silent, 'createdAt', ${epochMs('created_at')}) ORDER BY seq), '[]')
    FROM refunds WHERE order_id = o.id)`;

const SELECT_ORDERS = `
  SELECT id, seq AS number, cart_id AS "cartId", access_token AS "accessToken", user_id AS "userId", payment_status AS "paymentStatus",
    payment_method AS "paymentMethod", email, name, phone, note, staff_note AS "staffNote", totals, terms, deposit,
    status, currency, total, cancellation_fee AS "cancellationFee", ${PAYMENTS} AS payments, ${REFUNDS} AS refunds,
    shipping_address AS "shippingAddress", billing_address AS "billingAddress", ${epochMs('created_at')} AS "createdAt",
    (SELECT json_agg(json_build_object('id', id, 'productId', product_id, 'kind', kind, 'name', name, 'sku', sku,
        'quantity', quantity, 'from', ${epochMs('starts_at')}, 'until', ${epochMs('ends_at')}, 'units', units, 'price', price,
        'regularPrice', regular_price, 'guests', guests, 'unitPrices', unit_prices, 'totals', i.totals, 'requiresShipping', requires_shipping,
        'properties', properties, 'parameters', parameters, 'components', components, 'cancellation', cancellation,
        'charges', charges, 'timing', CASE WHEN starts_at IS NOT NULL THEN ${timingOf('i.product_id')} END) ORDER BY position)
      FROM order_items i WHERE order_id = o.id) AS lines,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'items', items, 'carrier', carrier, 'trackingNumber', tracking_number,
        'trackingUrl', tracking_url, 'createdAt', ${epochMs('created_at')}) ORDER BY seq), '[]')
      FROM shipments WHERE order_id = o.id) AS shipments,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'method', method, 'amount', amount, 'state', state, 'reference', reference,
        'paymentReference', (SELECT reference FROM payments WHERE page_id = page.id),
        'url', url, 'successUrl', success_url, 'cancelUrl', cancel_url, 'expiresAt', ${epochMs('expires_at')},
        'heldUntil', ${epochMs('held_until')}, 'checkAt', ${epochMs('check_at')}, 'isSilent', is_silent) ORDER BY held_until), '[]')
      FROM payment_pages page WHERE order_id = o.id) AS pages,
    (SELECT json_agg(json_build_object('event', event, 'status', status, 'paymentStatus', payment_status,
        'note', note, 'userId', user_id, 'createdAt', ${epochMs('created_at')}) ORDER BY seq)
      FROM order_history WHERE order_id = o.id) AS history
  FROM orders o`;

export const orderById = statement<[id: string], OrderRow>(`${SELECT_ORDERS} WHERE id = $1`);

export const latestOrderOfCart = statement<[cartId: string], OrderRow>(
  `${SELECT_ORDERS} WHERE cart_id = $1 ORDER BY seq DESC LIMIT 1`,
);

export const standingOrderOfCart = statement<[cartId: string], OrderRow>(
  `${SELECT_ORDERS} WHERE cart_id = $1 AND NOT freed_cart`,
);

export type Filters = [
  userId: string | null,
  statuses: OrderStatus[] | null,
  paymentStatuses: PaymentStatus[] | null,
  email: string | null,
  number: number | null,
  createdFrom: Date | null,
  createdUntil: Date | null,
  ...Search,
  hasBalance: boolean | null,
  startsBefore: Date | null,
  customerId: string | null,
  toShip: boolean | null,
];

/** Whether `moneySums` gives a balance above zero that can be paid now. An order on hold waits for staff instead. */
const HAS_BALANCE = `status IN ('confirmed', 'completed', 'cancelled') AND CASE payment_status
  WHEN 'partly_paid' THEN true
  WHEN 'unpaid' THEN status <> 'cancelled' OR cancellation_fee > 0
  WHEN 'refunded' THEN (SELECT NOT bool_or(restock) AND sum(credited) < CASE o.status WHEN 'cancelled' THEN o.cancellation_fee ELSE o.total END
    FROM refunds WHERE order_id = o.id AND status = 'succeeded')
    AND NOT EXISTS (SELECT FROM payments WHERE order_id = o.id AND currency <> o.currency)
  ELSE false END`;

/** A cancelled order has no booking left to wait for. */
const STARTS = `coalesce((SELECT min(starts_at) FROM order_items WHERE order_id = o.id AND o.status <> 'cancelled'), created_at)`;

const TO_SHIP = `status = 'confirmed' AND shipping_address IS NOT NULL AND EXISTS (
  SELECT FROM order_items i WHERE i.order_id = o.id AND requires_shipping AND quantity > (
    SELECT coalesce(sum((sent->>'quantity')::int), 0) FROM shipments s, jsonb_array_elements(s.items) AS sent
    WHERE s.order_id = o.id AND sent->>'lineId' = i.id::text))
  AND NOT EXISTS (SELECT FROM refunds WHERE order_id = o.id AND restock AND status = 'succeeded')`;

// Planned for its values, so that the filters which aren't given fall away.
const FILTERS = `($1::uuid IS NULL OR user_id = $1) AND ($2::text[] IS NULL OR status = ANY($2))
  AND ($3::text[] IS NULL OR payment_status = ANY($3)) AND ($4::text IS NULL OR email = $4)
  AND ($5::bigint IS NULL OR seq = $5) AND ($6::timestamptz IS NULL OR created_at >= $6)
  AND ($7::timestamptz IS NULL OR created_at < $7) AND ${matches('o', '$8', '$9')}
  AND ($10::boolean IS NULL OR (${HAS_BALANCE}) = $10) AND ($11::timestamptz IS NULL OR ${STARTS} < $11)
  AND ($12::uuid IS NULL OR ${isOrderOf('o', '$12')}) AND ($13::boolean IS NULL OR (${TO_SHIP}) = $13)`;

export const listOrders = unprepared<[...Filters, before: number | null, limit: number], OrderRow>(
  `${SELECT_ORDERS} WHERE ${FILTERS} AND ($14::bigint IS NULL OR seq < $14) ORDER BY seq DESC LIMIT $15`,
);

export const countOrders = unprepared<Filters, { total: number }>(
  `SELECT count(*) AS total FROM orders o WHERE ${FILTERS}`,
);

export const orderSummaries = statement<
  [ids: string[]],
  Pick<Order, 'id' | 'number' | 'status' | 'userId' | 'accessToken'>
>(
  'SELECT id, seq AS number, status, user_id AS "userId", access_token AS "accessToken" FROM orders WHERE id = ANY($1::uuid[])',
);

/** The first parameter is an `Order` as JSON. */
const GIVEN_ORDER = `given AS (
  SELECT * FROM jsonb_to_record($1) AS (id uuid, "cartId" uuid, "accessToken" text, "userId" uuid, status text, "paymentStatus" text,
    "paymentMethod" text, email text, name text, phone text, note text, "staffNote" text, currency text, total bigint, totals jsonb,
    terms jsonb, deposit bigint, "shippingAddress" jsonb, "billingAddress" jsonb, "createdAt" bigint, lines jsonb, history jsonb))`;

const INSERT_LINES = `
  INSERT INTO order_items (id, order_id, position, product_id, kind, name, sku, quantity, starts_at, ends_at, units,
    price, regular_price, properties, parameters, components, guests, unit_prices, requires_shipping, totals, cancellation, charges)
  SELECT line.id, given.id, ordinality, "productId", kind, line.name, sku, quantity, ${fromEpochMs('"from"')},
    ${fromEpochMs('until')}, units, price, "regularPrice", properties, parameters, components,
    guests, "unitPrices", "requiresShipping", line.totals, cancellation, charges
  FROM given, ROWS FROM (jsonb_to_recordset(given.lines) AS (id uuid, "productId" uuid, kind text, name text,
    sku text, quantity int, "from" bigint, until bigint, units int, price bigint, "regularPrice" bigint,
    properties jsonb, parameters jsonb, components jsonb, guests int, "unitPrices" jsonb, "requiresShipping" boolean,
    totals jsonb, cancellation jsonb, charges jsonb)) WITH ORDINALITY AS line`;

/** Writes an order with its lines, the first entry of its history, and its rows in the journal. */
export const insertOrder = statement<[order: string, sales: string, taxes: string], { number: number }>(`
  WITH ${GIVEN_ORDER}, lines AS (${INSERT_LINES}),
  step AS (
    INSERT INTO order_history (order_id, event, status, payment_status, user_id, created_at)
    SELECT id, 'created', status, "paymentStatus", (history->0->>'userId')::uuid, ${fromEpochMs('"createdAt"')} FROM given
    RETURNING order_id, created_at),
  ${journalled('step', '$2', '$3')}
  INSERT INTO orders (id, cart_id, access_token, user_id, status, payment_status, payment_method, email, name, phone, note, staff_note,
    currency, total, totals, terms, deposit, shipping_address, billing_address, created_at)
  SELECT id, "cartId", "accessToken", "userId", status, "paymentStatus", "paymentMethod", email, name, phone, note, "staffNote",
    currency, total, totals, terms, deposit, "shippingAddress", "billingAddress", ${fromEpochMs('"createdAt"')}
  FROM given RETURNING seq AS number`);

export const deleteLines = statement<[orderId: string]>('DELETE FROM order_items WHERE order_id = $1');

export const saveLines = statement<[order: string]>(`
  WITH ${GIVEN_ORDER}, lines AS (${INSERT_LINES})
  UPDATE orders SET total = given.total, totals = given.totals FROM given WHERE orders.id = given.id`);

export const saveDetails = statement<[order: string]>(`
  WITH ${GIVEN_ORDER}
  UPDATE orders SET (email, name, phone, staff_note, shipping_address, billing_address)
    = (given.email, given.name, given.phone, "staffNote", "shippingAddress", "billingAddress")
  FROM given WHERE orders.id = given.id`);

export const lockOrder = statement<[id: string]>('SELECT FROM orders WHERE id = $1 FOR NO KEY UPDATE');

/** The only statement that changes an order's state, and it writes the history and the journal in the same breath. */
export const transitionOrder = statement<
  [
    id: string,
    status: OrderStatus,
    paymentStatus: PaymentStatus,
    cancellationFee: number,
    event: HistoryEvent,
    note: string | null,
    userId: string | null,
    sales: string,
    taxes: string,
  ],
  { createdAt: number }
>(`
  WITH changed AS (
    UPDATE orders SET status = $2, payment_status = $3, cancellation_fee = $4, freed_cart = freed_cart OR $2 = 'failed'
    WHERE id = $1 RETURNING id, status, payment_status),
  step AS (
    INSERT INTO order_history (order_id, status, payment_status, event, note, user_id)
    SELECT id, status, payment_status, $5, $6, $7 FROM changed RETURNING order_id, created_at),
  ${journalled('step', '$8', '$9')}
  SELECT ${epochMs('created_at')} AS "createdAt" FROM step`);

export const annotateOrder = statement<
  [id: string, event: HistoryEvent, note: string | null, userId: string | null]
>(`
  INSERT INTO order_history (order_id, status, payment_status, event, note, user_id)
  SELECT id, status, payment_status, $2, $3, $4 FROM orders WHERE id = $1`);

/** Takes a `PaymentPage` as JSON. */
export const savePage = statement<[orderId: string, page: string]>(`
  INSERT INTO payment_pages
    (order_id, id, method, amount, state, reference, url, success_url, cancel_url, expires_at, held_until, check_at, is_silent)
  SELECT $1, id, method, amount, state, reference, url, "successUrl", "cancelUrl", ${fromEpochMs('"expiresAt"')},
    ${fromEpochMs('"heldUntil"')}, ${fromEpochMs('"checkAt"')}, "isSilent"
  FROM json_to_record($2) AS (id uuid, method text, amount bigint, state text, reference text, url text, "successUrl" text,
    "cancelUrl" text, "expiresAt" bigint, "heldUntil" bigint, "checkAt" bigint, "isSilent" boolean)
  ON CONFLICT (id) DO UPDATE SET state = excluded.state, reference = excluded.reference, url = excluded.url,
    expires_at = excluded.expires_at, held_until = excluded.held_until, check_at = excluded.check_at`);

/** Takes a `Payment` as JSON. */
export const insertPayment = statement<[orderId: string, payment: string]>(`
  INSERT INTO payments (order_id, method, amount, currency, reference, note, page_id)
  SELECT $1, * FROM json_to_record($2) AS (method text, amount bigint, currency text, reference text, note text, "pageId" uuid)`);

export const deleteOrder = statement<[id: string]>('DELETE FROM orders WHERE id = $1');
