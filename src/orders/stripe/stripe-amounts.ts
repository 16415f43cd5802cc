import { moneyText } from '../../platform/index.js';

/** Stripe's rules for amounts, from https://docs.stripe.com/currencies. Holdfast counts in ISO 4217's minor units. */

/** ISK and UGX have no decimals but are sent with two, and MGA has two but is sent with none. */
const EXTRA_DECIMALS: Record<string, number | undefined> = { ISK: 2, UGX: 2, MGA: -2 };

/** The smallest step that Stripe takes. A three-decimal amount must end in 0. */
const STEPS: Record<string, number | undefined> = { BHD: 10, JOD: 10, KWD: 10, OMR: 10, TND: 10, MGA: 100 };

/** For any other currency the minimum depends on the account and the day's rates, so Stripe is left to judge. */
// prettier-ignore
const MINIMUMS: Record<string, number | undefined> = {
  AED: 200, AUD: 50, BRL: 50, CAD: 50, CHF: 50, CZK: 1500, DKK: 250, EUR: 50, GBP: 30, HKD: 400, HUF: 17_500, INR: 50,
  JPY: 50, MXN: 1000, MYR: 200, NOK: 300, NZD: 50, PLN: 200, RON: 200, SEK: 300, SGD: 50, THB: 1000, USD: 50,
};

/** Twelve digits, for cards. Most other methods stop at eight. */
const MAXIMUM = 999_999_999_999;

export function toStripe(amount: number, currency: string): number {
  return shifted(amount, EXTRA_DECIMALS[currency] ?? 0);
}

export function fromStripe(amount: number, currency: string): number {
  return shifted(amount, -(EXTRA_DECIMALS[currency] ?? 0));
}

export function isWholeStep(amount: number, currency: string): boolean {
  return amount % (STEPS[currency] ?? 1) === 0;
}

/** An amount is never rounded to fit: the customer pays the order's total, or nothing. */
export function stripeObjection(
  amount: number,
  currency: string,
  direction: 'payment' | 'refund',
): string | null {
  if (!isWholeStep(amount, currency)) {
    return `must be a multiple of ${moneyText(STEPS[currency] ?? 1, currency)} for Stripe to take it`;
  }
  if (direction === 'refund') return null;
  const minimum = MINIMUMS[currency] ?? 1;
  if (amount < minimum) return `must be at least ${moneyText(minimum, currency)} for Stripe to take it`;
  return toStripe(amount, currency) > MAXIMUM ? `is more than Stripe takes in ${currency}` : null;
}

function shifted(amount: number, digits: number): number {
  return digits < 0 ? Math.round(amount / 10 ** -digits) : amount * 10 ** digits;
}
