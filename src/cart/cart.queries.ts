import { holdsOfLine, SHOP_HAS_TERMS } from '../catalog/index.js';
import { epochMs, fromEpochMs, fromExcluded, statement } from '../platform/index.js';
import type { StoredCart } from './cart.js';

export const lockCart = statement<[id: string]>('SELECT FROM carts WHERE id = $1 FOR NO KEY UPDATE');

export const readCart = statement<[id: string], StoredCart>(`
  SELECT c.id, c.user_id AS "userId", c.status, c.currency, c.from_text AS "from", c.until_text AS until,
    c.email, c.shipping_address AS "shippingAddress", c.billing_address AS "billingAddress",
    c.shipping_method_id AS "shippingMethodId", c.codes, c.shown_total AS "shownTotal", c.ordered_totals AS ordered,
    c.price_changed AS "priceChanged", ${epochMs('clock_timestamp()')} AS now, ${SHOP_HAS_TERMS} AS "shopHasTerms",
    (SELECT coalesce(json_agg(json_build_object(
        'id', i.id, 'productId', i.product_id, 'name', i.name, 'properties', i.properties, 'isPool', i.is_pool, 'quantity', i.quantity,
        'from', ${epochMs('i.starts_at')}, 'until', ${epochMs('i.ends_at')}, 'hasOwnDates', i.has_own_dates,
        'units', i.units, 'price', i.price, 'regularPrice', i.regular_price, 'parameters', i.parameters,
        'guests', i.guests, 'unitPrices', i.unit_prices, 'needsDates', i.needs_dates,
        'depositPercent', (SELECT booking_deposit_percent FROM products WHERE id = i.product_id),
        'holds', ${holdsOfLine('i.id')}) ORDER BY i.seq), '[]')
      FROM cart_items i WHERE i.cart_id = c.id) AS lines
  FROM carts c WHERE c.id = $1`);

export const latestOpenCart = statement<[userId: string], { id: string }>(`
  SELECT id FROM carts WHERE user_id = $1 AND status = 'open' ORDER BY seq DESC LIMIT 1`);

const GIVEN_CART = `json_to_record($2) AS given ("userId" uuid, status text, currency text, "from" text, until text,
  "priceChanged" boolean, email text, "shippingAddress" jsonb, "billingAddress" jsonb, "shippingMethodId" uuid, codes jsonb,
  "shownTotal" bigint)`;
const DETAILS = 'email, shipping_address, billing_address, shipping_method_id, codes, shown_total';
const GIVEN_DETAILS =
  'given.email, "shippingAddress", "billingAddress", "shippingMethodId", given.codes, "shownTotal"';
const LINE_COLUMNS = `cart_id, name, properties, is_pool, quantity, guests, starts_at, ends_at, has_own_dates, units, price,
  regular_price, unit_prices, needs_dates`;

/** Makes the tables say what the cart does. It and its lines are JSON, which may name lines of a cart that was merged in. */
export const writeCart = statement<[id: string, cart: string, lines: string]>(`
  WITH cart AS (
    INSERT INTO carts (id, user_id, status, currency, from_text, until_text, price_changed, ${DETAILS})
    SELECT $1, "userId", status, currency, "from", until, "priceChanged", ${GIVEN_DETAILS} FROM ${GIVEN_CART}
    ON CONFLICT (id) DO UPDATE SET ${fromExcluded(`status, from_text, until_text, price_changed, ${DETAILS}`)}, updated_at = now()),
  line AS (
    SELECT * FROM json_to_recordset($3) AS (id uuid, "productId" uuid, name text, properties jsonb, "isPool" boolean, quantity int,
      guests int, "from" bigint, until bigint, "hasOwnDates" boolean, units int, price bigint, "regularPrice" bigint,
      "unitPrices" jsonb, parameters jsonb, "needsDates" boolean)),
  removed AS (DELETE FROM cart_items WHERE cart_id = $1 AND id NOT IN (SELECT id FROM line))
  INSERT INTO cart_items (id, product_id, parameters, ${LINE_COLUMNS})
  SELECT id, "productId", parameters, $1, name, properties, "isPool", quantity, guests, ${fromEpochMs('"from"')},
    ${fromEpochMs('until')}, "hasOwnDates", units, price, "regularPrice", "unitPrices", "needsDates"
  FROM line
  ON CONFLICT (id) DO UPDATE SET ${fromExcluded(LINE_COLUMNS)}`);

export const closeCart = statement<[id: string, cart: string, orderedTotals: string | null]>(`
  UPDATE carts SET status = 'checked_out', price_changed = false, checked_out_at = now(), updated_at = now(),
    ordered_totals = $3, (${DETAILS}) = (${GIVEN_DETAILS})
  FROM ${GIVEN_CART} WHERE id = $1`);

export const reopenCart = statement<[id: string]>(`
  UPDATE carts SET status = 'open', ordered_totals = NULL, updated_at = now() WHERE id = $1 AND status = 'checked_out'`);

/** A cart that has made an order stays, because it is how a guest finds that order. */
export const deleteAbandonedCarts = statement<[days: number]>(`
  DELETE FROM carts WHERE user_id IS NULL AND checked_out_at IS NULL AND updated_at < now() - make_interval(days => $1)`);
