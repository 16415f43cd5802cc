import { z } from 'zod';
import { AddressCopyView, addressCopyView } from '../addresses/index.js';
import { CancellationPolicy, PropertyValue, TimingView, timingView } from '../catalog/index.js';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import { LineTotalsView, lineTotalsView, TotalsView, totalsView } from '../totals/index.js';
import { type HistoryEntry, type Order, type OrderLine, shippedUnits } from './order.js';
import { HISTORY_EVENTS, ORDER_STATUSES, PAYMENT_STATUSES } from './order-transitions.js';
import { PaymentMethodView } from './payments/payment-methods.js';
import { PaymentView, paymentView } from './payments/payments.view.js';
import { RefundView, refundView } from './refunds/refunds.view.js';
import { ShipmentView, shipmentView } from './shipments/shipments.view.js';

const state = { status: z.enum(ORDER_STATUSES), payment_status: z.enum(PAYMENT_STATUSES) };
const product = { product_id: Uuid, name: z.string(), sku: z.string().nullable(), quantity: z.int() };

const OrderItemView = z
  .object({
    id: Uuid,
    ...product,
    properties: z
      .record(z.string(), PropertyValue)
      .describe("The product's when it was sold, such as a variant's size"),
    from: Timestamp.nullable(),
    until: Timestamp.nullable(),
    units: z.int().describe('Days or hours'),
    booking: TimingView.nullable().describe(
      "Its product's, for showing its times. Null unless it is booked by date",
    ),
    price: z.int().describe('For one of the product over the whole period'),
    regular_price: z.int(),
    unit_prices: z
      .array(z.object({ units: z.int(), price: z.int() }))
      .nullable()
      .describe('What its days or hours cost, in their order. Null if the price lies evenly on them'),
    ...LineTotalsView.shape,
    cancellation: CancellationPolicy.nullable().describe("The product's when it was sold"),
    requires_shipping: z.boolean(),
    shipped_quantity: z.int(),
    parameters: z.record(z.string(), z.unknown()),
    components: z.array(z.object(product)).describe('What one bundle held when it was sold'),
    meta: z.object({ claimed_single_items: z.array(Uuid).describe("A pool's item for each unit") }),
  })
  .meta({ id: 'OrderItem' });

function orderItemView(line: OrderLine, order: Order): z.output<typeof OrderItemView> {
  return {
    id: line.id,
    product_id: line.productId,
    name: line.name,
    sku: line.sku,
    properties: line.properties,
    quantity: line.quantity,
    from: iso(line.from),
    until: iso(line.until),
    units: line.units,
    booking: line.timing && timingView(line.timing),
    price: line.price,
    regular_price: line.regularPrice,
    unit_prices: line.unitPrices?.map(([units, price]) => ({ units, price })) ?? null,
    ...lineTotalsView(line),
    cancellation: line.cancellation,
    requires_shipping: line.requiresShipping,
    shipped_quantity: shippedUnits(order, line),
    parameters: line.parameters,
    components: line.components.map(({ productId, name, sku, quantity }) => ({
      product_id: productId,
      name,
      sku,
      quantity,
    })),
    meta: { claimed_single_items: [...line.items] },
  };
}

const HistoryEntryView = z
  .object({
    event: z.enum(HISTORY_EVENTS),
    ...state,
    note: z.string().nullable(),
    user_id: Uuid.nullable().describe('Who did it. Null for a guest, a payment provider and a schedule'),
    created_at: Timestamp,
  })
  .meta({ id: 'OrderHistoryEntry' });

export function historyEntryView(entry: HistoryEntry): z.output<typeof HistoryEntryView> {
  const { event, status, paymentStatus, note, userId, createdAt } = entry;
  return { event, status, payment_status: paymentStatus, note, user_id: userId, created_at: iso(createdAt) };
}

export const OrderView = z
  .object({
    id: Uuid,
    number: z.string(),
    ...state,
    payment_method: PaymentMethodView,
    user_id: Uuid.nullable(),
    email: z.string().describe('Empty if staff made the order without one'),
    name: z.string().nullable(),
    phone: z.string().nullable(),
    note: z.string().nullable(),
    staff_note: z.string().nullable().optional().describe('Only staff get it'),
    access_token: z.string().optional().describe('For the header Order-Token. No webhook has it'),
    manage_url: z.string().optional().describe('It has the token, so no webhook has it'),
    currency: z.string(),
    items: z.array(OrderItemView),
    ...TotalsView.shape,
    paid: z.int().describe('What came, in paid_currency'),
    paid_currency: z.string().nullable(),
    refunded: z.int().describe('The sum of the refunds that succeeded'),
    credited: z.int().describe('What refunds have taken off the price as goodwill'),
    cancellation_fee: z.int(),
    balance: z.int().describe('What the customer still owes, or if negative, is owed'),
    due_now: z.int().describe('What is missing of the deposit, or with no deposit, of the balance'),
    payments: z.array(PaymentView),
    refunds: z.array(RefundView),
    shipments: z.array(ShipmentView),
    shipping_address: AddressCopyView.nullable(),
    billing_address: AddressCopyView.nullable(),
    payment_url: z
      .string()
      .nullable()
      .describe('Where to send the customer, while the order can be paid there'),
    payment_reference: z.string().nullable().describe("The latest online payment's id at its provider"),
    held_until: Timestamp.nullable().describe('How long a pending order keeps its stock'),
    history: z.array(HistoryEntryView),
    created_at: Timestamp,
  })
  .meta({ id: 'Order' });
export type OrderView = z.output<typeof OrderView>;

/** With nothing that is secret, as a webhook gets it. `OrderViews` adds what the caller may see. */
export function orderView(order: Order): OrderView {
  const awaited = order.status === 'pending' ? order.page : null;
  const payable = [awaited, ...(order.balance > 0 ? order.links : [])].find((page) => page?.state === 'open');
  return {
    id: order.id,
    number: String(order.number),
    status: order.status,
    payment_status: order.paymentStatus,
    payment_method: order.paymentMethod,
    user_id: order.userId,
    email: order.email,
    name: order.name,
    phone: order.phone,
    note: order.note,
    currency: order.currency,
    items: order.lines.map((line) => orderItemView(line, order)),
    ...totalsView(order.totals),
    paid: order.paid,
    paid_currency: order.paidCurrency,
    refunded: order.refunded,
    credited: order.credited,
    cancellation_fee: order.cancellationFee,
    balance: order.balance,
    due_now: Math.max(0, Math.min(order.balance, (order.deposit ?? Infinity) - order.paid)),
    payments: order.payments.map(paymentView),
    refunds: order.refunds.map(refundView),
    shipments: order.shipments.map(shipmentView),
    shipping_address: order.shippingAddress && addressCopyView(order.shippingAddress),
    billing_address: order.billingAddress && addressCopyView(order.billingAddress),
    payment_url: payable?.url ?? null,
    payment_reference: order.payments.findLast(({ reference }) => reference)?.reference ?? null,
    held_until: iso(awaited?.heldUntil ?? null),
    history: order.history.filter(({ event }) => event !== 'staff_noted').map(historyEntryView),
    created_at: iso(order.createdAt),
  };
}
