import {
  Amount,
  camelCased,
  invalid,
  Percent,
  type PlatformSettings,
  toDate,
  validate,
} from '../../platform/index.js';
import type { Fields } from '../term-store.js';
import { codeKeyOf } from './discount-rules.js';
import type { Discount } from './discount.entity.js';
import type { DiscountChanges } from './discounts.dto.js';

export const BLANK_DISCOUNT: Fields<Discount> = {
  name: '',
  code: null,
  codeKey: null,
  type: 'percent',
  value: null,
  currency: null,
  productIds: [],
  categoryIds: [],
  minSubtotal: null,
  minQuantity: null,
  minUnits: null,
  startsAt: null,
  endsAt: null,
  maxUses: null,
  maxUsesPerCustomer: null,
  exclusive: false,
  isActive: true,
};

export function changedDiscount(
  before: Fields<Discount>,
  { from, until, ...changes }: DiscountChanges,
  { SHOP_CURRENCY, SHOP_TIME_ZONE }: PlatformSettings,
): Fields<Discount> {
  // 500 off must not turn into 500 percent, nor 10 percent into 10 cents.
  const keptValue = (changes.type ?? before.type) === before.type ? before.value : null;
  const discount = { ...before, value: keptValue, ...camelCased(changes) };
  const value = valueOf(discount);

  const startsAt = from === undefined ? before.startsAt : from && toDate(from, SHOP_TIME_ZONE);
  const endsAt = until === undefined ? before.endsAt : until && toDate(until, SHOP_TIME_ZONE);
  if (startsAt && endsAt && endsAt <= startsAt) throw invalid('until', 'must be after from');

  const namesAnAmount = discount.type === 'amount' || discount.minSubtotal !== null;
  return {
    ...discount,
    value,
    codeKey: discount.code && codeKeyOf(discount.code),
    currency: discount.currency ?? (namesAnAmount ? SHOP_CURRENCY : null),
    productIds: [...new Set(discount.productIds)],
    categoryIds: [...new Set(discount.categoryIds)],
    startsAt,
    endsAt,
  };
}

function valueOf({ type, value }: Pick<Discount, 'type' | 'value'>): number | null {
  if (type === 'free_shipping') {
    if (value) throw invalid('value', 'must not be given for free_shipping');
    return null;
  }
  if (!value) throw invalid('value', `must be more than 0 for the type ${type}`);
  return validate(type === 'percent' ? Percent : Amount, value, 'value');
}
