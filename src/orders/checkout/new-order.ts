import { randomUUID } from 'node:crypto';
import type { SettledCart, TotalledCart } from '../../cart/index.js';
import { claimedItems, type ProductSnapshot } from '../../catalog/index.js';
import { usedDiscounts } from '../../totals/index.js';
import type { Order, OrderLine, PaymentPage } from '../order.js';
import { moneySums } from '../order-money.js';
import type { OrderState } from '../order-transitions.js';
import type { OnlinePayment } from '../payments/gateway.js';
import { CUT_SHORT_MS, HOLD_GRACE_MS } from '../payments/payment-timing.js';
import type { CheckoutDetails } from './checkout-form.js';

export interface NewOrder extends Omit<Order, 'number' | 'lines'> {
  readonly lines: readonly (OrderLine & { readonly cartLineId: string })[];
}

/** The order that a cart makes. It waits for its money only if there is some to pay, and that is paid `online`. */
export function newOrder(
  { snapshot, cart }: SettledCart,
  { returnUrls, brought, ...details }: CheckoutDetails,
  online: OnlinePayment | null,
): NewOrder {
  const { lines, totals } = cart;
  const { total } = totals;
  const page = online && total > 0 ? wantedPage(snapshot.now, online, returnUrls) : null;
  const state: OrderState = {
    status: page ? 'pending' : 'confirmed',
    paymentStatus: total > 0 ? 'unpaid' : 'paid',
  };
  const money = { currency: cart.currency, total, payments: [], refunds: [] };
  return {
    ...details,
    ...state,
    id: randomUUID(),
    cartId: cart.id,
    ...money,
    ...moneySums(money),
    totals: { ...totals, discounts: usedDiscounts(totals) },
    shipments: [],
    createdAt: snapshot.now,
    lines: lines.map((line) => ({ ...copyOf(line, snapshot), cartLineId: line.id })),
    page,
    history: [{ ...state, event: 'created', note: null, userId: details.userId, createdAt: snapshot.now }],
  };
}

function wantedPage(
  now: number,
  { pageMs }: OnlinePayment,
  returnUrls: CheckoutDetails['returnUrls'],
): PaymentPage {
  return {
    ...returnUrls,
    state: 'wanted',
    reference: null,
    paymentReference: null,
    url: null,
    expiresAt: now + pageMs,
    heldUntil: now + pageMs + HOLD_GRACE_MS,
    checkAt: now + CUT_SHORT_MS,
  };
}

function copyOf(line: TotalledCart['lines'][number], { sellables }: ProductSnapshot): OrderLine {
  const { productId } = line;
  const sellable = sellables.get(productId);
  if (!sellable) throw new Error(`A settled cart has the missing product ${productId}.`);
  const components = sellable.kind === 'bundle' ? sellable.parts : [];
  return {
    id: randomUUID(),
    productId,
    kind: sellable.kind,
    name: sellable.name,
    sku: sellable.sku,
    properties: sellable.properties,
    quantity: line.quantity,
    guests: line.guests,
    from: line.from,
    until: line.until,
    units: line.units,
    price: line.price,
    regularPrice: line.regularPrice,
    unitPrices: line.unitPrices,
    totals: line.totals,
    requiresShipping: sellable.requiresShipping,
    parameters: line.parameters,
    components: components.map((part) => ({
      productId: part.id,
      name: part.name,
      sku: part.sku,
      quantity: part.quantity,
    })),
    items: sellable.kind === 'pool' ? claimedItems(line.holds) : [],
  };
}
