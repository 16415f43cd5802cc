/** Numbers as people and spreadsheets write them, in any locale. */
import { quoted, Unreadable } from '../faults.js';
import type { DecimalMark } from '../import.dto.js';

/** What is known of a column's decimal mark. One that was only inferred gives way to a cell that is clear. */
export interface Notation {
  readonly mark?: DecimalMark;
  readonly isGiven?: boolean;
}

/** Kept as digits, so that money never passes through a binary fraction. */
export interface Digits {
  readonly isNegative: boolean;
  readonly whole: string;
  /** Without trailing zeros. */
  readonly fraction: string;
}

function form(group: string, mark: string): RegExp {
  const inThrees = [`[${group}]`, ' ', "'"].map((gap) => `[1-9]\\d{0,2}(?:${gap}\\d{3})+`).join('|');
  const indian = `[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(`^([-+]?)(?=[${mark}]?\\d)(${inThrees}|${indian}|\\d*)(?:[${mark}](\\d*|-{1,2}))?$`);
}

const FORMS = { '.': form(',', '.'), ',': form('.', ',') };
const SCIENTIFIC = /^([-+]?)(\d)(?:[.,](\d{1,30}))?E([-+]\d\d?)$/i;
const MAX_LENGTH = 400;

/** Without typographic spaces, dashes and apostrophes, or the wide forms of East Asia. */
function plain(text: string): string {
  if (/^[\d.,]*$/.test(text)) return text;
  const narrow = text.replace(/[\s＋-９]/g, (character) => character.normalize('NFKC'));
  return narrow.replace(/[−–—]/g, '-').replaceAll('’', "'");
}

function digitsOf(text: string, mark: DecimalMark): Digits | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [, sign, whole, fraction = ''] = FORMS[mark].exec(plain(text)) ?? [];
  if (whole === undefined) return undefined;
  return {
    isNegative: sign === '-',
    whole: whole.replace(/\D/g, ''),
    fraction: fraction.replace(/[-0]+$/, ''),
  };
}

/** The decimal mark that this number proves: `12,5` and `1.234.567` prove the comma, `1,234` and `12` nothing. */
export function markShownBy(text: string): DecimalMark | undefined {
  const [point, comma] = [digitsOf(text, '.'), digitsOf(text, ',')];
  if (point && comma) return undefined;
  return point ? '.' : comma && ',';
}

/** 1,23E+05 may be a rounded 123456, so this form counts only if it is written out to `decimals` places. */
function scientific(text: string, decimals: number): Digits | undefined {
  const [, sign, first, rest = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (!first) return undefined;
  const places = rest.length - Number(exponent);
  if (places < decimals) {
    throw new Unreadable(`${quoted(text)} may have lost digits. Format the column as plain numbers.`);
  }
  const all = (first + rest).padStart(places, '0');
  const point = all.length - places;
  return {
    isNegative: sign === '-',
    whole: all.slice(0, point),
    fraction: all.slice(point).replace(/0+$/, ''),
  };
}

export function readDigits(text: string, { mark, isGiven }: Notation, decimals = 0): Digits {
  const expected = (mark && digitsOf(text, mark)) ?? scientific(text, decimals);
  if (expected) return expected;
  const [point, comma] = [digitsOf(text, '.'), digitsOf(text, ',')];
  const digits = point ?? comma;
  if (!digits) throw new Unreadable(`${quoted(text)} is not a number.`);
  if (isGiven) throw new Unreadable(`${quoted(text)} is not a number with the decimal mark "${mark ?? ''}".`);
  if (point && comma && /[.,]/.test(plain(text))) {
    throw new Unreadable(
      `${quoted(text)} is ambiguous: it is ${valueOf(point)} with --decimal point, and ${valueOf(comma)} with --decimal comma.`,
    );
  }
  return digits;
}

export function valueOf({ isNegative, whole, fraction }: Digits): number {
  const size = Number(`0${whole}.${fraction}`);
  return isNegative && size > 0 ? -size : size;
}

export const SPREADSHEET_DIGITS = 15;

/** A program that counts in binary may write 19.99 as 19.989999999999998. A spreadsheet would show 19.99. */
export function withoutBinaryNoise(digits: Digits): Digits {
  const { whole, fraction } = digits;
  if (fraction.length < 8 || whole.length + fraction.length <= SPREADSHEET_DIGITS) return digits;
  return digitsOf(valueOf(digits).toPrecision(SPREADSHEET_DIGITS), '.') ?? digits;
}

const PLAIN = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 21 });

/** With a point, and never with an exponent. */
export function plainNumber(value: number): string {
  const text = String(value);
  return text.includes('e') ? PLAIN.format(value) : text;
}

export function numberCell(value: number, mark: DecimalMark): string {
  // A fourth decimal keeps 1.234 from being taken for a thousand.
  return plainNumber(value)
    .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
    .replace('.', mark);
}
