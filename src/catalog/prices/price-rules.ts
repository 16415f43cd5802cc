import { invalid, type Moment, toDate } from '../../platform/index.js';
import type { ProductType } from '../rules/product-kinds.js';
import type { Price } from './price.entity.js';
import { PriceChanges } from './prices.dto.js';

export type PriceGroup = Omit<Price, 'productId' | 'currency'>;

const SALE_PERIOD = ['sale_from', 'sale_until'] as const;
const NEED_A_PRICE = ['original_price', 'sale_price', ...SALE_PERIOD] as const;

export function changesPrice(changes: PriceChanges): boolean {
  return changes.price !== undefined || NEED_A_PRICE.some((field) => changes[field] !== undefined);
}

export function changesOnlyPrice(changes: PriceChanges): boolean {
  return Object.keys(changes).every((field) => field in PriceChanges.shape);
}

/** Null if it has no amount at all. */
export function priceGroup(fields: PriceGroup): PriceGroup | null {
  const { unitAmount, originalAmount, saleUnitAmount, saleFrom, saleUntil } = fields;
  if ((unitAmount ?? originalAmount ?? saleUnitAmount) === null) return null;
  return { unitAmount, originalAmount, saleUnitAmount, saleFrom, saleUntil };
}

/**
 * The group after the changes, or null if nothing is left. A price that is cleared takes the rest with it. Only
 * a variant may have a sale or an original price alone, since it inherits the price that they go with.
 */
export function changedPrice(
  stored: PriceGroup | null,
  changes: PriceChanges,
  type: ProductType,
  timeZone: string,
): PriceGroup | null {
  const kept = changes.price === null && stored?.unitAmount !== null ? null : stored;
  const {
    price: unitAmount = kept?.unitAmount ?? null,
    original_price: originalAmount = kept?.originalAmount ?? null,
    sale_price: saleUnitAmount = kept?.saleUnitAmount ?? null,
  } = changes;
  const amounts = { unitAmount, originalAmount, saleUnitAmount };
  if (unitAmount === null && type !== 'variation') {
    refuseAny(NEED_A_PRICE, changes, 'needs the product to have a price of its own');
    return null;
  }
  if (unitAmount === null && saleUnitAmount === null) {
    refuseAny(SALE_PERIOD, changes, 'needs the variant to have a price or a sale price of its own');
    return priceGroup({ ...amounts, saleFrom: null, saleUntil: null });
  }

  const instant = (given: Moment | null | undefined, before: Date | null = null): Date | null =>
    given === undefined ? before : given && toDate(given, timeZone);
  const saleFrom = instant(changes.sale_from, kept?.saleFrom);
  const saleUntil = instant(changes.sale_until, kept?.saleUntil);
  if (saleFrom && saleUntil && saleUntil <= saleFrom) throw invalid('sale_until', 'must be after sale_from');
  return { ...amounts, saleFrom, saleUntil };
}

function refuseAny(fields: readonly (keyof PriceChanges)[], changes: PriceChanges, reason: string): void {
  const stray = fields.find((field) => changes[field] != null);
  if (stray) throw invalid(stray, reason);
}
