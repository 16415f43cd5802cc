import { checkOut, createCart, item } from './carts.js';
import { ok } from './client.js';

export const JANUARY = { from: '2131-01-01', until: '2131-01-03' };

/** Places a shop's orders and acts on them. An order that `place` returns also has its `cart`. */
export function ordersOf(shop) {
  const request = (order, action, body, headers) =>
    shop.admin.post(`/api/orders/${order.id}/${action}`, body, headers);

  async function place(lines, fields, client = shop.guest) {
    const cart = await createCart(client, ...lines);
    return { ...(await ok(checkOut(client, cart, fields))), cart };
  }

  return {
    place,
    request,
    buy: (product, line, fields) => place([item(product, line)], fields),
    act: (order, action, body) => ok(request(order, action, body)),
    read: ({ id }) => ok(shop.admin.get(`/api/orders/${id}`)),
    claimsOf: async ({ id }) =>
      (await ok(shop.admin.get(`/api/claims?reference_type=order&reference_id=${id}`))).data,

    /** `[on hand, available, sold]` */
    async levels({ id }) {
      const { stock, available, units_sold } = await ok(shop.admin.get(`/api/products/${id}`));
      return [stock, available, units_sold];
    },

    freeIn: async ({ id }, period = JANUARY) =>
      (await ok(shop.guest.get(`/api/products/${id}/availability?${new URLSearchParams(period)}`)))
        .max_quantity,

    /** Lets an order's holds lapse, without telling any scheduler. */
    lapse: ({ id }) =>
      shop.sql(
        `UPDATE claims SET expires_at = now() - interval '1 second' WHERE status = 'held' AND reference_id = $1`,
        [id],
      ),

    /** Makes the schedule ask the gateway about this order's page and refunds at its next turn. */
    makeOverdue: ({ id }) =>
      shop.sql(
        `WITH page AS (UPDATE payment_pages SET check_at = now() WHERE order_id = $1 AND check_at IS NOT NULL)
         UPDATE refunds SET check_at = now() WHERE order_id = $1 AND check_at IS NOT NULL`,
        [id],
      ),
  };
}

export const stateOf = ({ status, payment_status }) => [status, payment_status];

export const eventsIn = ({ history }) => history.map(({ event }) => event);
