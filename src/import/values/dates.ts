/** Dates as people and spreadsheets write them, in any locale. */
import { type Moment, parseMoment } from '../../platform/index.js';
import { quoted, Unreadable } from '../faults.js';
import type { DateOrder } from '../import.dto.js';
import { folded } from './words.js';

const TIME = /[\s,]+(\d\d?):(\d\d)(?::(\d\d))?\s*(?:([ap])\.?m\.?|uhr)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(?<day>\d\d?)[-. ]+(?:de )?(?<name>\p{L}+)[-., ]+(?:de )?(?<year>\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(?<name>\p{L}+)[. ]+(?<day>\d\d?)(?:st|nd|rd|th)?[, ]+(?<year>\d{4})$/u;
/** It leads a spreadsheet's long date. In the languages of `MONTHS`. */
const WEEKDAY =
  /^(\p{L}{3,}(day|tag|dag|d[iì]|-feira)|mittwoch|dimanche|lunes|martes|miércoles|jueves|viernes|s[aá]ba[dt]o|domingo|domenica),? +/iu;
const MAX_LENGTH = 60;

/** How each month's name begins in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  /^(jan|ene|gen)/,
  /^fe[bv]/,
  /^(mar|mrz|maa|mrt)/,
  /^a[pvb]r/,
  /^(ma[iyg]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^se[pt]/,
  /^o[cktu]t/,
  /^nov/,
  /^d(e[cz]|ic)/,
];

type Parts = [year: string, month: string, day: string];

/** The order that this date proves: `13/04/2031` has its day first. */
export function orderShownBy(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text.slice(0, MAX_LENGTH).replace(TIME, '')) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

export function readMoment(text: string, order?: DateOrder): Moment {
  const moment = text.length <= MAX_LENGTH && (parseMoment(text) ?? parseMoment(asIso(text, order)));
  if (moment) return moment;
  const hint = /^\d{5}([.,]\d+)?$/.test(text) ? ' Format the column as dates.' : '';
  throw new Unreadable(`${quoted(text)} is not a real date or time, such as 2031-04-03 15:00.${hint}`);
}

function asIso(text: string, order?: DateOrder): string {
  const parts = partsOf(text.replace(WEEKDAY, '').replace(TIME, ''), order);
  if (!parts) return '';
  const [year, month, day] = parts;
  const date = `${year.length === 2 ? '20' : ''}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const [, hour, minute = '', second = '00', half] = TIME.exec(text) ?? [];
  if (!hour) return date;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${date}T${String(hours).padStart(2, '0')}:${minute}:${second}`;
}

function partsOf(date: string, order?: DateOrder): Parts | undefined {
  const [, isoYear, isoMonth = '', isoDay = ''] = YEAR_FIRST.exec(date) ?? [];
  if (isoYear) return [isoYear, isoMonth, isoDay];

  const [, first = '', separator, second = '', year] = YEAR_LAST.exec(date) ?? [];
  if (!year) return namedParts(date);
  // No country that writes dots puts the month first.
  const isClear = separator === '.' || Number(first) === Number(second) || Number(first) > 12;
  const known = order ?? orderShownBy(date) ?? (isClear ? 'dmy' : undefined);
  if (known) return known === 'dmy' ? [year, second, first] : [year, first, second];
  throw new Unreadable(
    `${quoted(date)} is ambiguous: the day is first with --date-order dmy, and the month with --date-order mdy.`,
  );
}

function namedParts(date: string): Parts | undefined {
  const { day, name = '', year = '' } = (DAY_THEN_NAME.exec(date) ?? NAME_THEN_DAY.exec(date))?.groups ?? {};
  const month = MONTHS.findIndex((start) => start.test(folded(name))) + 1;
  return day && month > 0 ? [year, String(month), day] : undefined;
}

/** A spreadsheet saves 15:00 as `15:00:00` or `3:00 PM`, and 09:00 as `9:00`. */
export function readTime(text: string): string {
  const [, hour, minute, half] = /^(\d\d?):(\d\d)(?::00)?\s*(?:([ap])\.?m\.?)?$/i.exec(text) ?? [];
  if (!hour || !minute || (half && Number(hour) > 12))
    throw new Unreadable(`${quoted(text)} is not a time of day, such as 15:00.`);
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, '0')}:${minute}`;
}
