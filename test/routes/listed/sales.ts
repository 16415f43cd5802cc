import { STAY } from '../things.js';
import { ADMIN, ANYONE, ONLY_OWNER, OWNER, PUBLIC, USERS } from './audiences.js';

const line = { product_id: ':product', quantity: 1 };
const dates = new URLSearchParams(STAY);

const cart = (who, name) => [
  [who, `GET /api/carts/:${name}`],
  [who, `PATCH /api/carts/:${name}`, STAY],
  [who, `POST /api/carts/:${name}/items`, { product_id: ':pool', ...STAY }],
  [who, `DELETE /api/carts/:${name}/items`],
  [who, `PATCH /api/carts/:${name}/items/:${name}Item`, { quantity: 2 }],
  [who, `DELETE /api/carts/:${name}/items/:${name}Item`],
  [who, `POST /api/carts/:${name}/items/remove`, line],
  [who, `GET /api/carts/:${name}/quote?product_id=:pool&${dates}`],
  [who, `GET /api/carts/:${name}/suggestions`],
  [who, `GET /api/carts/:${name}/shipping-methods`],
  [who, `POST /api/carts/:${name}/discounts`, { code: ':code' }],
  [who, `DELETE /api/carts/:${name}/discounts/:${name}Code`],
  [who, `POST /api/carts/:${name}/checkout`, { email: 'guest@example.com' }],
  [who, `GET /api/carts/:${name}CheckedOut/order`],
];

export const sales = [
  [PUBLIC, 'POST /api/carts', { items: [line] }],
  [USERS, 'GET /api/carts/current'],
  [USERS, 'POST /api/carts/:guestCart/merge'],
  ...cart(ONLY_OWNER, 'cart'),
  ...cart(PUBLIC, 'guestCart'),
  [
    ONLY_OWNER,
    'POST /api/carts/:guestCart/checkout',
    { email: 'guest@example.com', billing_address: { link_id: ':userAddressLink' } },
  ],
  [ONLY_OWNER, 'PATCH /api/carts/:guestCart', { billing_address: { link_id: ':userAddressLink' } }],
  [USERS, 'GET /api/orders'],
  [USERS, 'GET /api/orders?user_id=:owner'],
  [OWNER, 'GET /api/orders/:order'],
  [ADMIN, 'DELETE /api/orders/:cancelledOrder'],
  [ADMIN, 'POST /api/orders/:order/pay', {}],
  [ADMIN, 'POST /api/orders/:heldOrder/confirm', {}],
  [ADMIN, 'POST /api/orders/:parcelOrder/shipments', { items: [{ item_id: ':parcelItem', quantity: 1 }] }],
  [ADMIN, 'POST /api/orders/:order/complete', {}],
  [ADMIN, 'POST /api/orders/:order/cancel', {}],
  [ADMIN, 'POST /api/orders/:paidOrder/refunds', { amount: 1 }],
  [ANYONE, 'GET /api/payments/methods'],
  [ANYONE, 'GET /api/payments/return'],
  [
    ANYONE,
    'POST /api/payments/stripe/webhook',
    { type: 'customer.created', data: { object: {} } },
    { isFromStripe: true },
  ],
  [ADMIN, 'POST /api/webhooks', { url: ':url', events: ['order.failed'] }],
  [ADMIN, 'GET /api/webhooks'],
  [ADMIN, 'GET /api/webhooks/:webhook'],
  [ADMIN, 'PATCH /api/webhooks/:webhook', { is_active: true }],
  [ADMIN, 'DELETE /api/webhooks/:webhook'],
  [ADMIN, 'GET /api/webhooks/:webhook/deliveries'],
  [ADMIN, 'POST /api/webhooks/:webhook/deliveries/:delivery/resend'],
];
