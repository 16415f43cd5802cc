/** Keeps text the same text on its way through a spreadsheet. */
import { quoted, Unreadable } from './faults.js';
import type { TableRow } from './table.js';

const FORMULA = /^[=+\-@＝＋－＠\s]/;
const FORMULA_ERROR =
  /^(#{3,}|#(N\/A|NV|N\/B|N\/D)|#[¡¿]?(REF|VALUE|DIV\/0|NUM|NULL|NAME|SPILL|ERROR|BEZUG|WERT|ZAHL|VALEUR|VALOR|VALORE|RIF|NOM|NOMBRE)[!?]|(Err|Fehler):5\d\d)$/;
const SHORTENED_NUMBER = /^\d([.,]\d+)?E\+\d+$/i;
/** Other systems write ="007" to keep the zeros. */
const KEPT_BY_FORMULA = /^="([^"]*)"$/;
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

/** A workbook's text never runs as a formula, so it needs the apostrophe only to be read back as it is. */
export function toWorkbookCell(text: string): string {
  return /^[=+\-@]/.test(text) && !KEPT_BY_FORMULA.test(text.trim()) ? text : toCell(text);
}

/** The text that a cell stands for, or null if it is empty. It undoes `toCell`. */
export function fromCell(cell: string): string | null {
  if (cell.startsWith("'") && needsApostrophe(cell)) return cell.slice(1);
  const text = cell.trim();
  if (text === '') return null;
  if (FORMULA_ERROR.test(text))
    throw new Unreadable(`${quoted(text)} is a spreadsheet's error, not a value.`);
  return KEPT_BY_FORMULA.exec(text)?.[1] ?? cell;
}

/** Null if the cell is empty. */
export function textIn({ cells, values }: TableRow, index: number): string | null {
  const cell = cells[index] ?? '';
  if (values?.[index] === 'error')
    throw new Unreadable(`${quoted(cell)} is a spreadsheet's error, not a value.`);
  if (values?.[index] !== 'formula') return fromCell(cell);
  throw new Unreadable(
    `The formula ${quoted(cell)} was saved without its result. Open the workbook in a spreadsheet, and save it.`,
  );
}

/** The entries of a cell that lists several. */
export function listed(text: string, separator: string | RegExp = '|'): string[] {
  return text.split(separator).flatMap((entry) => entry.trim() || []);
}

/**
 * One spelling for SKUs that look alike, and null for one that looks empty. Pasted text brings no-break spaces
 * and invisible marks, and a Mac splits off accents.
 */
export function plainSku(sku: string): string | null {
  const visible = sku.replace(/\p{Cf}/gu, '').replace(/[\u00a0\u202f]/g, ' ');
  return visible.normalize('NFC').trim() || null;
}

export function isMangledCode(text: string): boolean {
  return SHORTENED_NUMBER.test(text) || MADE_A_DATE.test(text);
}

const MEND = "Format the column as text and enter it again. If it is right, put an apostrophe (') before it.";

export function requireAllDigits(cell: string): void {
  if (!SHORTENED_NUMBER.test(cell.trim())) return;
  throw new Unreadable(`${quoted(cell)} is a long number whose digits a spreadsheet has cut off. ${MEND}`);
}

/** Refuses what a spreadsheet makes of a code that it takes for a number or a date. */
export function requireIntactCode(cell: string, isDate: boolean): void {
  requireAllDigits(cell);
  if (!isDate && !MADE_A_DATE.test(cell.trim())) return;
  throw new Unreadable(
    `${quoted(cell)} looks like a code that a spreadsheet has turned into a date. ${MEND}`,
  );
}
