import { Problem } from '../../platform/index.js';
import type { Totals } from '../breakdown.js';
import type { CODE_REFUSALS } from './discount-rules.js';

interface UnfitCode {
  readonly id: string;
  readonly code: (typeof CODE_REFUSALS)[number];
  readonly detail: string;
}

/** The entered codes that the purchase doesn't qualify for. One that merely saves nothing is not among them. */
export function unfitCodes({ discounts }: Totals): UnfitCode[] {
  return discounts.flatMap(({ id, reason }) =>
    reason && reason.code !== 'discount_saves_nothing'
      ? { id, code: reason.code, detail: reason.detail }
      : [],
  );
}

/** Throws a 422 for `field` if this discount is one of those. */
export function requireFittingCode(totals: Totals, discountId: string, field: string): void {
  const unfit = unfitCodes(totals).find(({ id }) => id === discountId);
  if (unfit) throw new Problem(unfit.code, unfit.detail).at(field);
}
