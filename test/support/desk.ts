import { item } from './carts.js';
import { ok } from './client.js';
import { query } from './stock.js';

const HOUR = 3_600_000;
const OFFSET = 12 - new Date().getUTCHours();

/** A zone in which it is now just past noon, so that no test about today runs into midnight. */
export const NOON_ZONE = `Etc/GMT${OFFSET > 0 ? '-' : '+'}${Math.abs(OFFSET)}`;

/** A date in that zone: `today(-1)` is yesterday. */
export const today = (days = 0) =>
  new Date(Date.now() + (OFFSET + 24 * days) * HOUR).toISOString().slice(0, 10);

export const nights = (from, until) => ({ from: today(from), until: today(until) });

export const inHours = (hours) => new Date(Date.now() + hours * HOUR).toISOString();

/** The header that stands for an order's owner. */
export const holding = ({ access_token }) => ({ 'order-token': access_token });

/** `[total, balance, payment_status]` */
export const accountOf = ({ total, balance, payment_status }) => [total, balance, payment_status];

export const roomsOf = ({ items }) => items.flatMap(({ meta }) => meta.claimed_single_items);

/** What staff do at a shop's front desk. `request…` gives the response, and the others its body. */
export function deskOf(shop) {
  const requestOrder = (items, fields) => shop.admin.post('/api/orders', { items, ...fields });
  const requestAmendment = (order, changes, fields) =>
    shop.admin.post(`/api/orders/${order.id}/amendments`, { changes, ...fields });
  const requestChange = (order, change, fields) =>
    requestAmendment(order, [{ item_id: order.items[0].id, ...change }], fields);
  const requestAction = ({ id }, action) => shop.admin.post(`/api/bookings/${id}/${action}`);
  const bookings = async (filter) =>
    (await ok(shop.admin.get(`/api/bookings${query({ limit: 100, ...filter })}`))).data;
  const bookingsOf = async ({ id, number }) =>
    (await bookings({ q: number })).filter(({ order }) => order?.id === id);

  return {
    requestOrder,
    requestAmendment,
    requestChange,
    requestAction,
    bookings,
    bookingsOf,
    book: (product, line, fields) => ok(requestOrder([item(product, line)], fields)),
    amend: (...request) => ok(requestAmendment(...request)),
    /** Changes an order's first line. */
    change: (...request) => ok(requestChange(...request)),
    /** Does each action in turn to an order's first booking, and gives its row. */
    async attend(order, ...actions) {
      let [booking] = await bookingsOf(order);
      for (const action of actions) booking = await ok(requestAction(booking, action));
      return booking;
    },
    /** Makes it so many days later for one order's bookings. */
    age: ({ id }, days) =>
      shop.sql(
        `WITH span AS (SELECT $2 * interval '24 hours' AS ago), lines AS (
           UPDATE order_items SET starts_at = starts_at - ago, ends_at = ends_at - ago FROM span WHERE order_id = $1 RETURNING id)
         UPDATE claims SET busy = tstzrange(lower(busy) - ago, upper(busy) - ago), ends_at = ends_at - ago
         FROM span WHERE line_id IN (TABLE lines) AND ends_at IS NOT NULL`,
        [id, days],
      ),
    /** Every claim as it is stored, to show that a refusal changed none. */
    allClaims: () => shop.sql('SELECT to_jsonb(c) AS claim FROM claims c ORDER BY seq'),
  };
}
