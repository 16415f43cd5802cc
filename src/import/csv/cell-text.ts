/** Keeps text the same text on its way through a spreadsheet. */
import { quoted, Unreadable } from '../faults.js';

const FORMULA = /^[=+\-@＝＋－＠\s]/;
const FORMULA_ERROR =
  /^(#{3,}|#(N\/A|NV|N\/B|N\/D)|#[¡¿]?(REF|VALUE|DIV\/0|NUM|NULL|NAME|SPILL|ERROR|BEZUG|WERT|ZAHL|VALEUR|VALOR|VALORE|RIF|NOM|NOMBRE)[!?]|(Err|Fehler):5\d\d)$/;
const SHORTENED_NUMBER = /^\d([.,]\d+)?E\+\d+$/i;
const MONTH = '(Jan|Feb|Mar|Mär|Mrz|Apr|May|Mai|Jun|Jul|Aug|Sep|Oct|Okt|Nov|Dec|Dez)';
const MADE_A_DATE = new RegExp(`^(\\d\\d?(-|\\. )${MONTH}|${MONTH}[- ]\\d\\d)$`);

function needsApostrophe(text: string): boolean {
  const bare = text.replace(/^'+/, '').trimEnd();
  return bare === '' || [FORMULA, FORMULA_ERROR, SHORTENED_NUMBER, MADE_A_DATE].some((it) => it.test(bare));
}

/** An apostrophe goes before text that would run as a formula, or be read back as something else. */
export function toCell(text: string): string {
  return needsApostrophe(text) ? `'${text}` : text;
}

/** The text that a cell stands for, or null if it is empty. It undoes `toCell`. */
export function fromCell(cell: string): string | null {
  if (cell.startsWith("'") && needsApostrophe(cell)) return cell.slice(1);
  const text = cell.trim();
  if (text === '') return null;
  if (FORMULA_ERROR.test(text))
    throw new Unreadable(`${quoted(text)} is a spreadsheet's error, not a value.`);
  // Other systems write ="007" to keep the zeros.
  return /^="([^"]*)"$/.exec(text)?.[1] ?? cell;
}

/** The entries of a cell that lists several. */
export function listed(text: string, separator: string | RegExp = '|'): string[] {
  return text.split(separator).flatMap((entry) => entry.trim() || []);
}

const MEND = "Format the column as text and enter it again. If it is right, put an apostrophe (') before it.";

export function requireAllDigits(cell: string): void {
  if (!SHORTENED_NUMBER.test(cell.trim())) return;
  throw new Unreadable(`${quoted(cell)} is a long number whose digits a spreadsheet has cut off. ${MEND}`);
}

/** Refuses what a spreadsheet makes of a code that it takes for a number or a date. */
export function requireIntactCode(cell: string): void {
  requireAllDigits(cell);
  if (!MADE_A_DATE.test(cell.trim())) return;
  throw new Unreadable(
    `${quoted(cell)} looks like a code that a spreadsheet has turned into a date. ${MEND}`,
  );
}
