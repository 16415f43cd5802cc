import { moneyText } from '../../platform/index.js';
import { sum } from '../arithmetic.js';
import type { Item } from '../purchase.js';
import type { Discount } from './discount.entity.js';

export interface DiscountRule extends Omit<
  Discount,
  'seq' | 'productIds' | 'categoryIds' | 'startsAt' | 'endsAt' | 'isActive' | 'createdAt'
> {
  /** Those of the purchase's products that it is for. Null if it is for all. */
  readonly productIds: readonly string[] | null;
  readonly from: number | null;
  readonly until: number | null;
  /** Each is counted only if it has a limit. */
  readonly uses: number;
  readonly customerUses: number;
}

export const CODE_REFUSALS = [
  'unknown_discount_code',
  'discount_not_running',
  'discount_used_up',
  'discount_minimum_not_met',
  'discount_not_applicable',
] as const;

export interface Refusal {
  /** A code that saves nothing may still be entered: the cart may yet change. */
  readonly code: (typeof CODE_REFUSALS)[number] | 'discount_saves_nothing';
  readonly detail: string;
}

/** A code without its case and spacing, and without the invisible characters that come with pasted text. */
export function codeKeyOf(code: string): string {
  return code
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .toUpperCase();
}

export function isLimited({ maxUses, maxUsesPerCustomer }: DiscountRule): boolean {
  return maxUses !== null || maxUsesPerCustomer !== null;
}

export function covers(discount: DiscountRule, item: Item): boolean {
  return isForProduct(discount, item) && item.line.units >= (discount.minUnits ?? 1);
}

function isForProduct({ productIds }: DiscountRule, { line }: Item): boolean {
  return productIds?.includes(line.productId) ?? true;
}

export function unknownCode(code: string): Refusal & { code: 'unknown_discount_code' } {
  return { code: 'unknown_discount_code', detail: `There is no discount with the code ${code}.` };
}

/** Why the discount doesn't fit these items, or null if it does. */
export function refusalOf(
  discount: DiscountRule,
  items: readonly Item[],
  currency: string,
  now: number,
): Refusal | null {
  const { name, from, until, maxUses, maxUsesPerCustomer, minUnits, minQuantity, minSubtotal } = discount;
  const refuse = (code: Refusal['code'], why: string): Refusal => ({ code, detail: `${name} ${why}.` });

  if (from !== null && now < from) return refuse('discount_not_running', "hasn't begun yet");
  if (until !== null && now >= until) return refuse('discount_not_running', 'has ended');
  if (discount.uses >= (maxUses ?? Infinity)) return refuse('discount_used_up', 'has been used up');
  if (discount.customerUses >= (maxUsesPerCustomer ?? Infinity)) {
    return refuse('discount_used_up', 'has already been used with this account or email');
  }
  if (discount.currency !== null && discount.currency !== currency) {
    return refuse('discount_not_applicable', `is only for carts in ${discount.currency}`);
  }
  const matching = items.filter((item) => isForProduct(discount, item));
  if (matching.length === 0) {
    return refuse('discount_not_applicable', 'applies to nothing in the cart');
  }

  const covered = items.filter((item) => covers(discount, item));
  const tooLittle = (minimum: string): Refusal => refuse('discount_minimum_not_met', `needs ${minimum}`);
  if (covered.length === 0) {
    const unit = matching.every(({ product }) => product.rules.unit === 'hour') ? 'hours' : 'days';
    return tooLittle(`a booking of at least ${minUnits} ${unit}`);
  }
  if (minQuantity !== null && sum(covered, ({ line }) => BigInt(line.quantity)) < minQuantity) {
    return tooLittle(`at least ${minQuantity} of the items that it applies to`);
  }
  if (minSubtotal !== null && sum(covered, ({ subtotal }) => subtotal) < minSubtotal) {
    return tooLittle(`at least ${moneyText(minSubtotal, currency)} of the items that it applies to`);
  }
  return null;
}
