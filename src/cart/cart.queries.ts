import { holdsOfLine } from '../catalog/index.js';
import { epochMs, fromEpochMs, statement } from '../platform/index.js';
import type { Cart } from './cart.js';

export const lockCart = statement<[id: string]>('SELECT FROM carts WHERE id = $1 FOR NO KEY UPDATE');

export const readCart = statement<[id: string], Cart>(`
  SELECT c.id, c.user_id AS "userId", c.status, c.currency, c.from_text AS "from", c.until_text AS until,
    c.price_changed AS "priceChanged", ${epochMs('clock_timestamp()')} AS now,
    (SELECT coalesce(json_agg(json_build_object(
        'id', i.id, 'productId', i.product_id, 'name', i.name, 'properties', i.properties, 'isPool', i.is_pool, 'quantity', i.quantity,
        'from', ${epochMs('i.starts_at')}, 'until', ${epochMs('i.ends_at')}, 'hasOwnDates', i.has_own_dates,
        'units', i.units, 'price', i.price, 'regularPrice', i.regular_price, 'parameters', i.parameters,
        'needsDates', i.needs_dates, 'holds', ${holdsOfLine('i.id')}) ORDER BY i.seq), '[]')
      FROM cart_items i WHERE i.cart_id = c.id) AS lines
  FROM carts c WHERE c.id = $1`);

export const latestOpenCart = statement<[userId: string], { id: string }>(`
  SELECT id FROM carts WHERE user_id = $1 AND status = 'open' ORDER BY seq DESC LIMIT 1`);

/** Makes the tables say what the cart does. `lines` is JSON, and may name lines of a cart that was merged in. */
export const writeCart = statement<
  [
    id: string,
    userId: string | null,
    status: Cart['status'],
    currency: string,
    from: string | null,
    until: string | null,
    priceChanged: boolean,
    lines: string,
  ]
>(`
  WITH cart AS (
    INSERT INTO carts (id, user_id, status, currency, from_text, until_text, price_changed)
    VALUES ($1, $2, $3, $4, $5, $6, $7)
    ON CONFLICT (id) DO UPDATE SET status = $3, from_text = $5, until_text = $6, price_changed = $7, updated_at = now()),
  line AS (
    SELECT * FROM json_to_recordset($8) AS (id uuid, "productId" uuid, name text, properties jsonb, "isPool" boolean, quantity int,
      "from" bigint, until bigint, "hasOwnDates" boolean, units int, price bigint, "regularPrice" bigint,
      parameters jsonb, "needsDates" boolean)),
  removed AS (DELETE FROM cart_items WHERE cart_id = $1 AND id NOT IN (SELECT id FROM line))
  INSERT INTO cart_items AS i (id, cart_id, product_id, name, properties, is_pool, quantity, starts_at, ends_at, has_own_dates,
    units, price, regular_price, parameters, needs_dates)
  SELECT id, $1, "productId", name, properties, "isPool", quantity, ${fromEpochMs('"from"')}, ${fromEpochMs('until')}, "hasOwnDates",
    units, price, "regularPrice", parameters, "needsDates"
  FROM line
  ON CONFLICT (id) DO UPDATE SET
    (cart_id, name, properties, is_pool, quantity, starts_at, ends_at, has_own_dates, units, price, regular_price, needs_dates) =
    (excluded.cart_id, excluded.name, excluded.properties, excluded.is_pool, excluded.quantity, excluded.starts_at, excluded.ends_at,
     excluded.has_own_dates, excluded.units, excluded.price, excluded.regular_price, excluded.needs_dates)`);

export const closeCart = statement<[id: string]>(`
  UPDATE carts SET status = 'checked_out', price_changed = false, checked_out_at = now(), updated_at = now()
  WHERE id = $1`);

export const reopenCart = statement<[id: string]>(`
  UPDATE carts SET status = 'open', updated_at = now() WHERE id = $1 AND status = 'checked_out'`);

/** A cart that has made an order stays, because it is how a guest finds that order. */
export const deleteAbandonedCarts = statement<[days: number]>(`
  DELETE FROM carts WHERE user_id IS NULL AND checked_out_at IS NULL AND updated_at < now() - make_interval(days => $1)`);
