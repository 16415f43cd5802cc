import type { Item, PurchaseLine } from '../purchase.js';
import type { Fee } from './fee.entity.js';

export type FeeRule = Omit<Fee, 'seq' | 'currency' | 'createdAt'>;

/** Its product's fees and its master's. One that comes to nothing is left out. */
export function feesOf(item: Item, rules: readonly FeeRule[]): { rule: FeeRule; amount: bigint }[] {
  return rules.flatMap((rule) => {
    const amount = isFeeOf(item, rule) ? BigInt(rule.amount) * BigInt(timesCharged(rule, item.line)) : 0n;
    return amount > 0n ? { rule, amount } : [];
  });
}

export function isFeeOf({ line, product }: Pick<Item, 'line' | 'product'>, { productId }: FeeRule): boolean {
  return productId === line.productId || productId === product.masterId;
}

export function timesCharged(rule: FeeRule, line: PurchaseLine): number {
  const units = rule.perUnit ? Math.min(line.units, rule.maxUnits ?? Infinity) : 1;
  const guests = rule.perGuest ? Math.max(0, line.guests - rule.afterGuests) : 1;
  return line.quantity * units * guests;
}
