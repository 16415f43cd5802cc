import { addressCopyView, completeFields } from '../../addresses/index.js';
import type { OrderView } from '../../orders/index.js';
import type { OrderItem } from '../mails.js';

export const SAMPLE_ID = '00000000-0000-4000-8000-000000000000';
const OTHER_ID = '00000000-0000-4000-8000-000000000001';
const CREATED_AT = '2031-05-02T09:30:00.000Z';

const PLAIN_ITEM = {
  product_id: SAMPLE_ID,
  sku: null,
  unit_prices: null,
  shipped_quantity: 0,
  parameters: {},
  components: [],
  meta: { claimed_single_items: [] },
} satisfies Partial<OrderItem>;

/** It has some of everything that an order can show: a booking and goods, a fee, a discount, shipping, tax and a deposit. */
export function sampleOrder(
  currency: string,
  stay: Pick<OrderItem, 'from' | 'until' | 'booking'>,
): OrderView {
  const address = addressCopyView(
    completeFields({ name: 'Sample Guest', street: '1 Sample Street', city: 'Sampletown' }),
  );
  const state = { status: 'confirmed', payment_status: 'partly_paid' } as const;
  const room: OrderItem = {
    ...PLAIN_ITEM,
    ...stay,
    id: SAMPLE_ID,
    name: 'Sample room',
    properties: {},
    quantity: 1,
    guests: 2,
    units: 2,
    requires_shipping: false,
    price: 24000,
    regular_price: 24000,
    subtotal: 24000,
    discount: 2400,
    tax: 2460,
    total: 27060,
    fees: [{ name: 'Cleaning', amount: 3000 }],
    cancellation: [
      { hours_before: 48, fee_percent: 0 },
      { hours_before: 0, fee_percent: 50 },
    ],
  };
  const robe: OrderItem = {
    ...PLAIN_ITEM,
    id: OTHER_ID,
    name: 'Sample bathrobe',
    properties: { size: 'M' },
    quantity: 2,
    guests: 1,
    units: 1,
    requires_shipping: true,
    price: 2000,
    regular_price: 2000,
    subtotal: 4000,
    discount: 400,
    tax: 360,
    total: 3960,
    booking: null,
    from: null,
    until: null,
    fees: [],
    cancellation: null,
  };
  return {
    ...state,
    id: SAMPLE_ID,
    number: '1001',
    user_id: null,
    created_at: CREATED_AT,
    currency,
    items: [room, robe],
    name: 'Sample Guest',
    email: 'guest@example.com',
    phone: '+1 555 0100',
    note: 'We will arrive late.',
    subtotal: 28000,
    fee_total: 3000,
    discount_total: 2800,
    shipping_total: 500,
    tax_total: 2870,
    total: 31570,
    prices_include_tax: false,
    taxes: [{ name: 'Sample tax', percent: 10, base: 28700, amount: 2870 }],
    discounts: [
      { id: SAMPLE_ID, name: 'Sample offer', code: 'SAMPLE', amount: 2800, shipping_saved: 0, reason: null },
    ],
    shipping_method: { id: SAMPLE_ID, name: 'Sample Post', amount: 500, is_pickup: false },
    shipping_tax: 50,
    shipping_address: address,
    billing_address: address,
    shipments: [],
    paid: 10000,
    paid_currency: currency,
    refunded: 0,
    credited: 0,
    cancellation_fee: 0,
    balance: 21570,
    due_now: 0,
    payment_method: 'manual',
    payments: [],
    refunds: [],
    payment_url: null,
    payment_reference: null,
    held_until: null,
    history: [{ ...state, event: 'created', note: null, user_id: null, created_at: CREATED_AT }],
  };
}
