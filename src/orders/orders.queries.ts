import { epochMs, fromEpochMs, statement, unprepared } from '../platform/index.js';
import type { Order, OrderLine } from './order.js';
import type { MoneySums } from './order-money.js';
import type { HistoryEvent, OrderStatus, PaymentStatus } from './order-transitions.js';

export type OrderRow = Omit<Order, 'lines' | keyof MoneySums> & { lines: Omit<OrderLine, 'items'>[] };

const SELECT_ORDERS = `
  SELECT id, seq AS number, cart_id AS "cartId", user_id AS "userId", status, payment_status AS "paymentStatus",
    payment_method AS "paymentMethod", email, note, currency, total, totals,
    shipping_address AS "shippingAddress", billing_address AS "billingAddress", ${epochMs('created_at')} AS "createdAt",
    (SELECT json_agg(json_build_object('id', id, 'productId', product_id, 'kind', kind, 'name', name, 'sku', sku,
        'quantity', quantity, 'from', ${epochMs('starts_at')}, 'until', ${epochMs('ends_at')}, 'units', units, 'price', price,
        'regularPrice', regular_price, 'guests', guests, 'unitPrices', unit_prices, 'totals', i.totals, 'requiresShipping', requires_shipping,
        'properties', properties, 'parameters', parameters, 'components', components) ORDER BY position)
      FROM order_items i WHERE order_id = o.id) AS lines,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'items', items, 'carrier', carrier, 'trackingNumber', tracking_number,
        'trackingUrl', tracking_url, 'createdAt', ${epochMs('created_at')}) ORDER BY seq), '[]')
      FROM shipments WHERE order_id = o.id) AS shipments,
    (SELECT json_build_object('state', state, 'reference', reference,
        'paymentReference', (SELECT reference FROM payments WHERE order_id = o.id ORDER BY reference IS NULL, seq DESC LIMIT 1),
        'url', url, 'successUrl', success_url, 'cancelUrl', cancel_url, 'expiresAt', ${epochMs('expires_at')},
        'heldUntil', ${epochMs('held_until')}, 'checkAt', ${epochMs('check_at')})
      FROM payment_pages WHERE order_id = o.id) AS page,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'method', method, 'amount', amount, 'currency', currency,
        'reference', reference, 'note', note, 'createdAt', ${epochMs('created_at')}) ORDER BY seq), '[]')
      FROM payments WHERE order_id = o.id) AS payments,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'paymentId', payment_id, 'amount', amount, 'status', status, 'restock', restock,
        'reference', reference, 'failure', failure, 'createdAt', ${epochMs('created_at')}) ORDER BY seq), '[]')
      FROM refunds WHERE order_id = o.id) AS refunds,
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
];

// Planned for its values, so that the filters which aren't given fall away.
const FILTERS = `($1::uuid IS NULL OR user_id = $1) AND ($2::text[] IS NULL OR status = ANY($2))
  AND ($3::text[] IS NULL OR payment_status = ANY($3)) AND ($4::text IS NULL OR email = $4)
  AND ($5::bigint IS NULL OR seq = $5)`;

export const listOrders = unprepared<[...Filters, before: number | null, limit: number], OrderRow>(
  `${SELECT_ORDERS} WHERE ${FILTERS} AND ($6::bigint IS NULL OR seq < $6) ORDER BY seq DESC LIMIT $7`,
);

export const countOrders = unprepared<Filters, { total: number }>(
  `SELECT count(*) AS total FROM orders WHERE ${FILTERS}`,
);

export const orderSummaries = statement<
  [ids: string[], ownerId: string | null],
  Pick<Order, 'id' | 'number' | 'status'>
>(
  'SELECT id, seq AS number, status FROM orders WHERE id = ANY($1::uuid[]) AND ($2::uuid IS NULL OR user_id = $2)',
);

/** Takes an `Order` as JSON, and writes it with its lines and the first entry of its history. */
export const insertOrder = statement<[order: string], { number: number }>(`
  WITH given AS (
    SELECT * FROM jsonb_to_record($1) AS (id uuid, "cartId" uuid, "userId" uuid, status text, "paymentStatus" text,
      "paymentMethod" text, email text, note text, currency text, total bigint, totals jsonb,
      "shippingAddress" jsonb, "billingAddress" jsonb, "createdAt" bigint, lines jsonb)),
  lines AS (
    INSERT INTO order_items (id, order_id, position, product_id, kind, name, sku, quantity, starts_at, ends_at, units,
      price, regular_price, properties, parameters, components, guests, unit_prices, requires_shipping, totals)
    SELECT line.id, given.id, ordinality, "productId", kind, name, sku, quantity, ${fromEpochMs('"from"')},
      ${fromEpochMs('until')}, units, price, "regularPrice", properties, parameters, components,
      guests, "unitPrices", "requiresShipping", line.totals
    FROM given, ROWS FROM (jsonb_to_recordset(given.lines) AS (id uuid, "productId" uuid, kind text, name text,
      sku text, quantity int, "from" bigint, until bigint, units int, price bigint, "regularPrice" bigint,
      properties jsonb, parameters jsonb, components jsonb, guests int, "unitPrices" jsonb, "requiresShipping" boolean,
      totals jsonb)) WITH ORDINALITY AS line),
  history AS (
    INSERT INTO order_history (order_id, event, status, payment_status, user_id, created_at)
    SELECT id, 'created', status, "paymentStatus", "userId", ${fromEpochMs('"createdAt"')} FROM given)
  INSERT INTO orders (id, cart_id, user_id, status, payment_status, payment_method, email, note, currency, total, totals,
    shipping_address, billing_address, created_at)
  SELECT id, "cartId", "userId", status, "paymentStatus", "paymentMethod", email, note, currency, total, totals,
    "shippingAddress", "billingAddress", ${fromEpochMs('"createdAt"')}
  FROM given RETURNING seq AS number`);

export const lockOrder = statement<[id: string]>('SELECT FROM orders WHERE id = $1 FOR NO KEY UPDATE');

/** The only statement that changes an order, and it writes the history in the same breath. */
export const transitionOrder = statement<
  [
    id: string,
    status: OrderStatus,
    paymentStatus: PaymentStatus,
    event: HistoryEvent,
    note: string | null,
    userId: string | null,
  ]
>(`
  WITH changed AS (
    UPDATE orders SET status = $2, payment_status = $3, freed_cart = freed_cart OR $2 = 'failed'
    WHERE id = $1 RETURNING id, status, payment_status)
  INSERT INTO order_history (order_id, status, payment_status, event, note, user_id)
  SELECT id, status, payment_status, $4, $5, $6 FROM changed`);

/** Takes a `PaymentPage` as JSON. */
export const savePage = statement<[orderId: string, page: string]>(`
  INSERT INTO payment_pages
    (order_id, state, reference, url, success_url, cancel_url, expires_at, held_until, check_at)
  SELECT $1, state, reference, url, "successUrl", "cancelUrl", ${fromEpochMs('"expiresAt"')},
    ${fromEpochMs('"heldUntil"')}, ${fromEpochMs('"checkAt"')}
  FROM json_to_record($2) AS (state text, reference text, url text, "successUrl" text,
    "cancelUrl" text, "expiresAt" bigint, "heldUntil" bigint, "checkAt" bigint)
  ON CONFLICT (order_id) DO UPDATE SET state = excluded.state, reference = excluded.reference,
    url = excluded.url, held_until = excluded.held_until,
    check_at = excluded.check_at`);

export const insertPayment = statement<
  [
    orderId: string,
    method: string,
    amount: number,
    currency: string,
    reference: string | null,
    note: string | null,
  ]
>(
  'INSERT INTO payments (order_id, method, amount, currency, reference, note) VALUES ($1, $2, $3, $4, $5, $6)',
);

export const deleteOrder = statement<[id: string]>('DELETE FROM orders WHERE id = $1');
