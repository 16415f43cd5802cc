import { decimalsOf, majorUnits } from '../../platform/index.js';

/** Money, numbers and times as the shop's locale writes them. */
export class Formats {
  constructor(readonly locale: string) {}

  /** With the currency's own decimals, where `Intl` would round some, such as HUF's, away. */
  money(amount: number, currency: string): string {
    const digits = decimalsOf(currency);
    const decimal = `${amount < 0 ? '-' : ''}${majorUnits(Math.abs(amount), currency)}` as `${number}`;
    const style = {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    } as const;
    return new Intl.NumberFormat(this.locale, style).format(decimal);
  }

  percent(percent: number): string {
    return new Intl.NumberFormat(this.locale, {
      style: 'unit',
      unit: 'percent',
      maximumFractionDigits: 4,
    }).format(percent);
  }

  day(instant: string, timeZone: string): string {
    return new Date(instant).toLocaleString(this.locale, { ...DAY_PARTS, timeZone });
  }

  time(instant: string, timeZone: string): string {
    const clock = { hour: 'numeric', minute: '2-digit', timeZoneName: 'short' } as const;
    return new Date(instant).toLocaleString(this.locale, { ...DAY_PARTS, ...clock, timeZone });
  }
}

const DAY_PARTS = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const;
