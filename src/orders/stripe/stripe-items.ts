import type { Order, OrderLine, PaymentPage } from '../order.js';
import { isWholeStep } from './stripe-amounts.js';

const MAX_LINE_ITEMS = 100;

export interface PageItem {
  readonly name: string;
  readonly price: number;
  readonly quantity: number;
}

/**
 * What the payment page lists. Stripe adds it up by itself and takes no negative amount, so each line comes after its
 * discounts. Where Stripe can't take the parts, or the page is for only some of the total, it gets one item that names them.
 */
export function pageItems(
  { id, lines, totals, total, currency, number }: Order,
  page: PaymentPage,
): PageItem[] {
  const isCheckout = page.id === id;
  const { shippingMethod, taxes, pricesIncludeTax } = totals;
  const extras = [...(shippingMethod ? [shippingMethod] : []), ...(pricesIncludeTax ? [] : taxes)];
  const items = [...lines.flatMap(itemsOfLine), ...extras.filter(({ amount }) => amount > 0).map(oneOff)];
  if (
    isCheckout &&
    page.amount === total &&
    items.length <= MAX_LINE_ITEMS &&
    items.every(({ price }) => isWholeStep(price, currency))
  )
    return items;
  const what = isCheckout && page.amount < total ? 'Deposit for order' : 'Order';
  return [
    oneOff({
      name: `${what} ${number}: ${[...new Set(lines.map(({ name }) => name))].join(', ')}`,
      amount: page.amount,
    }),
  ];
}

function itemsOfLine({ name, quantity, totals: { subtotal, discount, fees } }: OrderLine): PageItem[] {
  const amount = subtotal - discount;
  const label = discount > 0 ? `${name} (discounted)` : name;
  const goods =
    amount % quantity === 0
      ? { name: label, price: amount / quantity, quantity }
      : oneOff({ name: `${quantity} × ${label}`, amount });
  return [goods, ...fees.map((fee) => oneOff({ name: fee.rule.name, amount: fee.amount }))];
}

function oneOff({ name, amount }: { name: string; amount: number }): PageItem {
  return { name, price: amount, quantity: 1 };
}
