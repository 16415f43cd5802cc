import { formatNumber } from '../../../format/words';

/** With all the decimals that a rate can have: `9.975%`. */
export function percent(value: number): string {
  return formatNumber(value / 100, { style: 'percent', maximumFractionDigits: 4 });
}
