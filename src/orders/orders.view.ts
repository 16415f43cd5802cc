import { z } from 'zod';
import { AddressCopyView, addressCopyView } from '../addresses/index.js';
import { PropertyValue } from '../catalog/index.js';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import { LineTotalsView, lineTotalsView, TotalsView, totalsView } from '../totals/index.js';
import { type HistoryEntry, type Order, type OrderLine, shippedUnits } from './order.js';
import { type Refund, REFUND_STATUSES } from './order-money.js';
import { HISTORY_EVENTS, ORDER_STATUSES, PAYMENT_STATUSES } from './order-transitions.js';
import { PaymentMethodView } from './payments/payment-methods.js';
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
    price: z.int().describe('For one of the product over the whole period'),
    regular_price: z.int(),
    unit_prices: z
      .array(z.object({ units: z.int(), price: z.int() }))
      .nullable()
      .describe('What its days or hours cost, in their order. Null if the price lies evenly on them'),
    ...LineTotalsView.shape,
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
    price: line.price,
    regular_price: line.regularPrice,
    unit_prices: line.unitPrices?.map(([units, price]) => ({ units, price })) ?? null,
    ...lineTotalsView(line),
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

export const RefundView = z
  .object({
    id: Uuid,
    amount: z.int(),
    status: z.enum(REFUND_STATUSES),
    restock: z.boolean(),
    failure: z.string().nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'Refund' });
export type RefundView = z.output<typeof RefundView>;

export function refundView({ id, amount, status, restock, failure, createdAt }: Refund): RefundView {
  return { id, amount, status, restock, failure, created_at: iso(createdAt) };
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

function historyEntryView(entry: HistoryEntry): z.output<typeof HistoryEntryView> {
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
    email: z.string(),
    note: z.string().nullable(),
    currency: z.string(),
    items: z.array(OrderItemView),
    ...TotalsView.shape,
    paid: z.int().describe('What came, in paid_currency'),
    paid_currency: z.string().nullable(),
    refunded: z.int().describe('The sum of the refunds that succeeded'),
    refunds: z.array(RefundView),
    shipments: z.array(ShipmentView),
    shipping_address: AddressCopyView.nullable(),
    billing_address: AddressCopyView.nullable(),
    payment_url: z
      .string()
      .nullable()
      .describe('Where to send the customer, while the order can be paid there'),
    payment_reference: z.string().nullable().describe("The payment's id at its provider"),
    held_until: Timestamp.nullable().describe('How long a pending order keeps its stock'),
    history: z.array(HistoryEntryView),
    created_at: Timestamp,
  })
  .meta({ id: 'Order' });
export type OrderView = z.output<typeof OrderView>;

export function orderView(order: Order): OrderView {
  const awaited = order.status === 'pending' ? order.page : null;
  return {
    id: order.id,
    number: String(order.number),
    status: order.status,
    payment_status: order.paymentStatus,
    payment_method: order.paymentMethod,
    user_id: order.userId,
    email: order.email,
    note: order.note,
    currency: order.currency,
    items: order.lines.map((line) => orderItemView(line, order)),
    ...totalsView(order.totals),
    paid: order.paid,
    paid_currency: order.paidCurrency,
    refunded: order.refunded,
    refunds: order.refunds.map(refundView),
    shipments: order.shipments.map(shipmentView),
    shipping_address: order.shippingAddress && addressCopyView(order.shippingAddress),
    billing_address: order.billingAddress && addressCopyView(order.billingAddress),
    payment_url: awaited?.state === 'open' ? awaited.url : null,
    payment_reference: order.page?.paymentReference ?? null,
    held_until: iso(awaited?.heldUntil ?? null),
    history: order.history.map(historyEntryView),
    created_at: iso(order.createdAt),
  };
}
