import type { Order, OrderLine } from '../order.js';
import { isWholeStep } from './stripe-amounts.js';

const MAX_LINE_ITEMS = 100;

export interface PageItem {
  readonly name: string;
  readonly price: number;
  readonly quantity: number;
}

/**
 * What the payment page lists. Stripe adds it up by itself and takes no negative amount, so each line comes after its
 * discounts. Where Stripe can't take the parts, it gets one item that names them.
 */
export function pageItems({ lines, totals, total, currency, number }: Order): PageItem[] {
  const { shippingMethod, taxes, pricesIncludeTax } = totals;
  const extras = [...(shippingMethod ? [shippingMethod] : []), ...(pricesIncludeTax ? [] : taxes)];
  const items = [...lines.flatMap(itemsOfLine), ...extras.filter(({ amount }) => amount > 0).map(oneOff)];
  if (items.length <= MAX_LINE_ITEMS && items.every(({ price }) => isWholeStep(price, currency)))
    return items;
  return [
    oneOff({
      name: `Order ${number}: ${[...new Set(lines.map(({ name }) => name))].join(', ')}`,
      amount: total,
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
