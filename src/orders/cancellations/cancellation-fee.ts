import { HOUR } from '../../platform/index.js';
import { percentOf } from '../../totals/index.js';
import type { Order } from '../order.js';

/** What it costs the order's owner to cancel it at this instant, or else why only staff can. */
export function ownersFee({ status, lines, shipments }: Order, now: number): number | string {
  if (status !== 'confirmed' && status !== 'pending') return `It is ${status.replace('_', ' ')}.`;
  if (shipments.length > 0) return 'Some of it has been shipped.';
  let fee = 0;
  for (const { name, from, cancellation, totals } of lines) {
    if (from === null || !cancellation) return `${name} has no cancellation policy.`;
    // A policy has its earliest step first.
    const step = cancellation.find(({ hours_before }) => now <= from - hours_before * HOUR);
    if (!step) return `It is too late for ${name}.`;
    fee += percentOf(totals.total, step.fee_percent);
  }
  // Nothing has been agreed until the payment comes.
  return status === 'pending' ? 0 : fee;
}
