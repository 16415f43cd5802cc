import type { Item } from '../purchase.js';
import type { Fee } from './fee.entity.js';

export type FeeRule = Omit<Fee, 'seq' | 'currency' | 'createdAt'>;

/** Its product's fees and its master's. One that comes to nothing is left out. */
export function feesOf(
  { line, product }: Item,
  rules: readonly FeeRule[],
): { rule: FeeRule; amount: bigint }[] {
  return rules.flatMap((rule) => {
    if (rule.productId !== line.productId && rule.productId !== product.masterId) return [];
    const units = rule.perUnit ? Math.min(line.units, rule.maxUnits ?? Infinity) : 1;
    const guests = rule.perGuest ? Math.max(0, line.guests - rule.afterGuests) : 1;
    const amount = BigInt(rule.amount) * BigInt(line.quantity) * BigInt(units) * BigInt(guests);
    return amount > 0n ? { rule, amount } : [];
  });
}
