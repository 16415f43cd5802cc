import { count, formatNumber } from '../../format/words';
import type { Booking } from './products';

export const percent = (share: number): string =>
  formatNumber(share / 100, { style: 'percent', maximumFractionDigits: 2 });

function deadline(hours: number): string {
  if (hours === 0) return 'it starts';
  return `${hours > 48 && hours % 24 === 0 ? count(hours / 24, 'day') : count(hours, 'hour')} before`;
}

/** A cancellation policy, a sentence to a step. The API has the earliest step first. */
export function cancellationTerms(policy: Booking['cancellation']): string[] {
  if (!policy?.length) return ['To cancel, please get in touch.'];
  return [
    ...policy.map(
      ({ hours_before: hours, fee_percent: fee }) =>
        `${fee === 0 ? 'Free' : `${percent(fee)} of the price`} until ${deadline(hours)}.`,
    ),
    'After that, please get in touch.',
  ];
}
