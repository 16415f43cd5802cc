import { ok } from './client.js';

/** A line to ask for: `item(room, { quantity: 2, ...days(1, 3) })`. */
export const item = ({ id }, fields) => ({ product_id: id, ...fields });

export const requestCart = (client, ...items) => client.post('/api/carts', { items });

export const createCart = (client, ...items) => ok(requestCart(client, ...items));

export const addItem = (client, cart, line) => client.post(`/api/carts/${cart.id}/items`, line);

export const readCart = (client, cart) => ok(client.get(`/api/carts/${cart.id}`));

export const checkOut = (client, cart, fields) =>
  client.post(`/api/carts/${cart.id}/checkout`, { email: 'guest@example.com', ...fields });

/** Lets a cart's holds lapse, without telling any scheduler. */
export const lapse = (shop, cart) =>
  shop.sql(
    `UPDATE claims SET expires_at = now() - interval '1 second'
     WHERE status = 'held' AND line_id IN (SELECT id FROM cart_items WHERE cart_id = $1)`,
    [cart.id],
  );

/** A cart's lines as `[quantity, price]` pairs. */
export const lines = (cart) => cart.items.map(({ quantity, price }) => [quantity, price]);

/** The ids of the pool items that a cart's lines have claimed. */
export const itemsIn = (cart) => cart.items.flatMap(({ meta }) => meta.claimed_single_items);

/** With this setting no scheduled job records a lapse while a test runs. */
export const NO_SCHEDULED_EXPIRY = { CLAIM_EXPIRY_CRON: '0 0 29 2 *' };
