import { decimalsOf, majorUnits, MAX_AMOUNT } from '../../platform/index.js';
import { quoted, Unreadable } from '../faults.js';
import type { DecimalMark } from '../import.dto.js';
import { type Notation, readDigits, valueOf, withoutBinaryNoise } from './numbers.js';

/** What people write that `Intl` doesn't know. */
const OTHER_SIGNS: Record<string, string[]> = {
  EUR: ['euro', 'euros'],
  USD: ['us$'],
  CHF: ['fr', 'sfr'],
  JPY: ['円'],
  CNY: ['元', 'rmb'],
  KRW: ['원'],
  INR: ['rs'],
  RUB: ['руб', 'р'],
  TRY: ['tl'],
  AUD: ['au$'],
  CAD: ['c$'],
};

const CODES = new Set(Intl.supportedValuesOf('currency'));
const SIGNED = /^(-?)([\p{L}\p{Sc}]+\.?)?\s*(.*?)\s*([\p{L}\p{Sc}]+\.?)?$/u;
const WORD = /\p{Lu}{0,2}\p{Sc}|\p{L}+/gu;
const MAX_LENGTH = 60;

function signKey(sign: string): string {
  return sign.normalize('NFKC').toLowerCase().replace(/\.$/, '');
}

function namesACurrency(text: string): boolean {
  const key = signKey(text);
  return /\p{Sc}/u.test(key) || CODES.has(text) || Object.values(OTHER_SIGNS).flat().includes(key);
}

function isCurrencyWord(word: string): boolean {
  return namesACurrency(word) || namesACurrency(word.toUpperCase());
}

/** `Preis` for `Preis €`. */
export function withoutCurrency(header: string): string {
  return header.replace(WORD, (word) => (isCurrencyWord(word) ? '' : word));
}

/** The number in a cell, without the currency's sign before or after it. */
export function splitAmount(text: string): { number: string; signs: string[] } {
  const [, minus = '', before, number, after] = (text.length <= MAX_LENGTH && SIGNED.exec(text)) || [];
  if (!number) return { number: text, signs: [] };
  return { number: minus + number, signs: [before ?? [], after ?? []].flat() };
}

/** Amounts of the shop's currency: major units in a file, and minor ones everywhere else. */
export class Money {
  private readonly decimals: number;
  private readonly signs: ReadonlySet<string>;

  constructor(private readonly currency: string) {
    const formats = (['symbol', 'narrowSymbol'] as const).map(
      (currencyDisplay) => new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }),
    );
    const symbols = formats.flatMap((it) => it.formatToParts(1).filter(({ type }) => type === 'currency'));
    this.decimals = decimalsOf(currency);
    this.signs = new Set(
      [currency, ...symbols.map(({ value }) => value), ...(OTHER_SIGNS[currency] ?? [])].map(signKey),
    );
  }

  /** An amount with more decimals than the currency has is refused, unless `mayRound` accepts it as it is rounded. */
  read(text: string, notation: Notation, mayRound?: (rounded: string) => boolean): number {
    const { number, signs } = splitAmount(text);
    const foreign = signs.find((sign) => !this.signs.has(signKey(sign)));
    if (foreign && !namesACurrency(foreign)) {
      throw new Unreadable(`${quoted(text)} is not an amount of ${this.currency}.`);
    }
    if (foreign) this.requireOwn(foreign, text);
    // The accounting format shows 0 as a dash, but people type one for no price.
    if (/^[-–—]+$/.test(number.replace(/[\p{L}\p{Sc}\s]/gu, ''))) {
      throw new Unreadable(`${quoted(text)} is ambiguous: write 0 if it is free, or nothing for no price.`);
    }

    const known = notation.mark ? notation : { mark: this.customaryMark(number) };
    const digits = withoutBinaryNoise(readDigits(number, known, this.decimals));
    if (valueOf(digits) < 0) throw new Unreadable(`${quoted(text)} is negative.`);
    const [kept, rest] = [digits.fraction.slice(0, this.decimals), digits.fraction.slice(this.decimals)];
    const amount = Number(digits.whole + kept.padEnd(this.decimals, '0')) + Number(rest >= '5');
    if (rest && !(amount <= MAX_AMOUNT && mayRound?.(majorUnits(amount, this.currency)))) {
      const mayBeThousands = !notation.isGiven && /^[1-9]\d{0,2}[.,]\d{3}$/.test(number);
      throw new Unreadable(
        `${quoted(text)} has too many decimals: ${this.currency} has ${this.decimals}. Round it` +
          (mayBeThousands ? ', or name the decimal mark with --decimal if this one divides thousands.' : '.'),
      );
    }
    if (amount <= MAX_AMOUNT) return amount;
    throw new Unreadable(`${quoted(text)} is more than the highest price, ${this.cell(MAX_AMOUNT, '.')}.`);
  }

  requireOwn(sign: string, text = sign): void {
    if (this.signs.has(signKey(sign))) return;
    throw new Unreadable(
      `${quoted(text)} is not in the shop's currency, which is ${this.currency}. SHOP_CURRENCY sets it.`,
    );
  }

  /** For a header, or for a number as its format shows it. */
  requireOwnIn(text: string): void {
    const sign = text.match(WORD)?.find(isCurrencyWord);
    if (sign) this.requireOwn(sign, text);
  }

  cell(amount: number, mark: DecimalMark): string {
    const text = majorUnits(amount, this.currency).replace('.', mark);
    // Only the point is customary before three decimals.
    return this.decimals === 3 && mark === ',' ? `${text}0` : text;
  }

  /** With nothing else to go by, 1,200 yen are more than a thousand, and 1.200 dinars are not. */
  private customaryMark(number: string): DecimalMark | undefined {
    if (this.decimals === 0) return number.includes('.') ? ',' : '.';
    return this.decimals === 3 && !number.includes(',') ? '.' : undefined;
  }
}
