import { invalid, type Moment, toDate } from '../../platform/index.js';
import type { Price } from './price.entity.js';
import { PriceChanges } from './prices.dto.js';

export type PriceGroup = Omit<Price, 'productId' | 'currency'>;

const NEED_A_PRICE = ['original_price', 'sale_price', 'sale_from', 'sale_until'] as const;

export function changesPrice(changes: PriceChanges): boolean {
  return changes.price !== undefined || NEED_A_PRICE.some((field) => changes[field] !== undefined);
}

export function changesOnlyPrice(changes: PriceChanges): boolean {
  return Object.keys(changes).every((field) => field in PriceChanges.shape);
}

/** The group after the changes, or null if there is no price: its sale goes with it. */
export function changedPrice(
  stored: PriceGroup | null,
  changes: PriceChanges,
  timeZone: string,
): PriceGroup | null {
  const {
    price: unitAmount = stored?.unitAmount ?? null,
    original_price: originalAmount = stored?.originalAmount ?? null,
    sale_price: saleUnitAmount = stored?.saleUnitAmount ?? null,
  } = changes;
  if (unitAmount === null) {
    const stray = NEED_A_PRICE.find((field) => changes[field] != null);
    if (stray) throw invalid(stray, 'needs the product to have a price of its own');
    return null;
  }

  const instant = (given: Moment | null | undefined, kept: Date | null = null): Date | null =>
    given === undefined ? kept : given && toDate(given, timeZone);
  const saleFrom = instant(changes.sale_from, stored?.saleFrom);
  const saleUntil = instant(changes.sale_until, stored?.saleUntil);
  if (saleFrom && saleUntil && saleUntil <= saleFrom) throw invalid('sale_until', 'must be after sale_from');
  return { unitAmount, originalAmount, saleUnitAmount, saleFrom, saleUntil };
}
