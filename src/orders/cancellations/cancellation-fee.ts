import { HOUR } from '../../platform/index.js';
import { percentOf } from '../../totals/index.js';
import type { Order, OrderLine } from '../order.js';

/** What it costs the order's owner to cancel it at this instant, or null if only staff can. */
export function ownersFee({ status, lines, shipments }: Order, now: number): number | null {
  if ((status !== 'confirmed' && status !== 'pending') || shipments.length > 0) return null;
  let fee = 0;
  for (const line of lines) {
    const percent = percentAt(line, now);
    if (percent === undefined) return null;
    fee += percentOf(line.totals.total, percent);
  }
  // Nothing has been agreed until the payment comes.
  return status === 'pending' ? 0 : fee;
}

/** A policy has its earliest step first. */
function percentAt({ from, cancellation }: OrderLine, now: number): number | undefined {
  return cancellation?.find(({ hours_before }) => from !== null && now <= from - hours_before * HOUR)
    ?.fee_percent;
}
