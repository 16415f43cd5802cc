/** ISO 4217's exceptions to two decimals. `Intl` tells how people write a currency instead, as HUF with none. */
const NO_DECIMALS = /BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|PYG|RWF|UGX|VND|VUV|XAF|XOF|XPF/;
const THREE_DECIMALS = /BHD|IQD|JOD|KWD|LYD|OMR|TND/;

/** How many digits of an amount lie below the currency's major unit. */
export function decimalsOf(currency: string): number {
  if (NO_DECIMALS.test(currency)) return 0;
  return THREE_DECIMALS.test(currency) ? 3 : 2;
}

/** `19.99` for 1999 USD, and `1999` for 1999 JPY. */
export function majorUnits(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  const digits = String(amount).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** An amount as a customer reads it: `19.99 USD`. */
export function moneyText(amount: number, currency: string): string {
  return `${majorUnits(amount, currency)} ${currency}`;
}
