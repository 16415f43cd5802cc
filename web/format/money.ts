import { shop } from '../api/shop';
import { readAmount, writeAmount } from './amounts';
import { count } from './words';

const formats = new Map<string, Intl.NumberFormat>();

export function decimalsOf(currency: string): number {
  return shop().currency_decimals[currency] ?? 2;
}

function formatOf(currency: string): Intl.NumberFormat {
  const digits = decimalsOf(currency);
  const format =
    formats.get(currency) ??
    new Intl.NumberFormat(shop().locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  formats.set(currency, format);
  return format;
}

/** `$19.99` for 1999. */
export function money(amount: number, currency = shop().currency): string {
  // Adding zero turns a negated zero into a plain one.
  return formatOf(currency).format(amount / 10 ** decimalsOf(currency) + 0);
}

/** The API's sentences write `19.99 USD` whatever the locale. */
export function withLocalAmounts(sentence: string): string {
  return sentence.replace(
    /(?<![\w.,])(\d+)(?:\.(\d+))? ([A-Z]{3})\b/g,
    (text, whole: string, cents: string | undefined, code: string) =>
      (cents ?? '').length === decimalsOf(code) && Intl.supportedValuesOf('currency').includes(code)
        ? money(Number(whole + (cents ?? '')), code)
        : text,
  );
}

/** `3 nights, $120.00 on average`, since the nights of a stay may cost different amounts. */
export function rateOf(price: number, units: number, unit: string, currency: string): string {
  const each = money(Math.round(price / units), currency);
  return units === 1 ? `1 ${unit}` : `${count(units, unit)}, ${each} on average`;
}

export function currencySign(currency: string): string {
  const parts = formatOf(currency).formatToParts(0);
  return parts.find(({ type }) => type === 'currency')?.value ?? currency;
}

/** An amount as it stands in a field. */
export function moneyToText(amount: number, currency: string): string {
  return writeAmount(amount, decimalsOf(currency), shop().locale);
}

export function textToMoney(text: string, currency: string): number | null {
  return readAmount(text.replace(currencySign(currency), ''), decimalsOf(currency), shop().locale);
}
