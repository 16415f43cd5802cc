import { percentOf } from './arithmetic.js';
import type { Breakdown } from './breakdown.js';

/** What checkout asks for: the total, less the part of each line that its deposit leaves for later. */
export function dueAtCheckout({
  lines,
  totals,
}: Breakdown<{ readonly depositPercent: number | null }>): number {
  return lines.reduce(
    (due, { depositPercent, totals: { total } }) =>
      due - (depositPercent === null ? 0 : total - percentOf(total, depositPercent)),
    totals.total,
  );
}
