/** An amount in minor units as a locale writes it, with no currency: `1.299,50` in German. */
export function writeAmount(amount: number, decimals: number, locale: string): string {
  return (amount / 10 ** decimals).toLocaleString(locale, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/**
 * The minor units of an amount that someone typed, or null if it isn't one. Nothing is rounded.
 * A mark that can't be the locale's grouping counts as a decimal point, so `19.99` is never read as 1999.
 */
export function readAmount(typed: string, decimals: number, locale: string): number | null {
  const { digits, group, decimal } = symbolsOf(locale);
  const text = typed
    .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? String(digits.indexOf(digit)) : digit))
    .replace(/[\s'’]/g, '');
  const grouped = new RegExp(`^[1-9]\\d{0,2}([${group}]\\d{2,3})*[${group}]\\d{3}([${decimal}]\\d*)?$`);
  const plain = grouped.test(text) ? text.replaceAll(group, '') : text;
  const [, whole = '', fraction = ''] = new RegExp(`^(\\d*)(?:[.,${decimal}](\\d*))?$`).exec(plain) ?? [];
  const significant = fraction.replace(/0+$/, '');
  // Three digits after a mark are thousandths only where a currency has those, and the mark groups nothing.
  const isAmbiguous = fraction.length === 3 && (decimals !== 3 || plain.includes(group));
  if (whole + fraction === '' || significant.length > decimals || isAmbiguous) return null;
  const amount = Number(whole + significant.padEnd(decimals, '0'));
  return Number.isSafeInteger(amount) ? amount : null;
}

function symbolsOf(locale: string): { digits: string[]; group: string; decimal: string } {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(1_000_000.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const decimal = symbol('decimal');
  return {
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    // Where numbers are grouped with spaces, as in Austria, money often has points.
    group: /[\s'’]/.test(symbol('group')) ? (decimal === ',' ? '.' : ',') : symbol('group'),
    decimal,
  };
}
