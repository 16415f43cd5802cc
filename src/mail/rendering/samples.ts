import { Temporal } from 'temporal-polyfill';
import { periodOfDates, timingView } from '../../catalog/index.js';
import { iso } from '../../platform/index.js';
import type { Facts, Template } from '../mails.js';
import { SAMPLE_ID, sampleOrder } from './sample-order.js';
import type { Times } from './variables.js';

/** What previews and test mails show, and what a shop's own templates are tried on. */

export const SAMPLE_TOKEN = 'sample';

export function sampleTimes(timeZone: string): Times {
  return { unit: 'day', timeZone, checkTimes: ['15:00', '11:00'] };
}

export function sampleFacts(template: Template, currency: string, times: Times): Facts {
  const nights = periodOfDates(
    times,
    new Temporal.PlainDate(2031, 7, 11),
    new Temporal.PlainDate(2031, 7, 13),
  );
  const stay = { from: iso(nights.from), until: iso(nights.until) };
  const order = {
    ...sampleOrder(currency, { ...stay, booking: timingView(times) }),
    access_token: SAMPLE_TOKEN,
  };
  const { created_at: at, paid, balance } = order;
  const step = { payment_status: order.payment_status, user_id: null, created_at: at };
  const room = { product_id: SAMPLE_ID, product_name: 'Sample room' };
  const parcel = {
    carrier: 'Sample Post',
    tracking_number: 'SP123456789',
    tracking_url: 'https://example.com/track',
  };
  const items = order.items
    .filter((item) => item.requires_shipping)
    .map(({ id, quantity }) => ({ item_id: id, quantity }));
  const cancelled = { ...order, status: 'cancelled', cancellation_fee: 2500, due_now: 0 } as const;
  const held = {
    ...step,
    event: 'on_hold',
    status: 'on_hold',
    note: 'The payment came after the order had failed.',
  } as const;

  const facts: Record<Template, Facts> = {
    'order-confirmed': { order },
    'order-amended': { order, removed_items: [] },
    'order-cancelled': { order: { ...cancelled, balance: 2500 - paid } },
    'order-refunded': {
      order: { ...cancelled, refunded: paid - 2500, balance: 0 },
      refund: { amount: paid - 2500, currency },
    },
    'order-shipped': { order, shipment: { ...parcel, id: SAMPLE_ID, items, created_at: at } },
    'payment-link': {
      order,
      link: { url: 'https://example.com/pay', amount: balance },
      expires_at: stay.from,
    },
    'arrival-reminder': { order, expires_at: stay.from },
    'password-reset': { user: { id: SAMPLE_ID, name: order.name, email: order.email } },
    'order-lookup': { orders: [order, { ...cancelled, number: '1000' }] },
    'staff-new-order': { order },
    'staff-order-on-hold': { order: { ...order, status: 'on_hold', history: [...order.history, held] } },
    'staff-calendar-conflict': {
      conflicts: [
        {
          ...room,
          ...stay,
          id: SAMPLE_ID,
          calendar_id: SAMPLE_ID,
          calendar_name: 'Sample channel',
          created_at: at,
        },
      ],
    },
    'staff-calendar-failing': {
      calendar: {
        id: SAMPLE_ID,
        name: 'Sample channel',
        product_name: room.product_name,
        last_error: 'example.com answered with the status 404.',
        failing_since: at,
      },
    },
    test: {},
  };
  return facts[template];
}
