/** From a workbook to the header and rows of one of its sheets. */
import { slugKey } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { fileRefusal, quoted } from '../faults.js';
import { EXCEL_COLUMNS, MAX_FILE_BYTES, MAX_ROWS, tooLarge } from '../limits.js';
import {
  type CellValue,
  HEADER_WITHIN_ROWS,
  type HeaderTest,
  noHeader,
  type Table,
  TableBuilder,
  type TableRow,
} from '../table.js';
import { Archive, type Attributes, notAWorkbook } from './archive.js';
import { unescaped } from './escapes.js';
import type { Cell } from './number-formats.js';
import { openWorkbook, RichText, type SheetEntry, type Workbook } from './workbook.js';

export async function readWorkbook(file: Buffer, test: HeaderTest, wanted?: string): Promise<Table> {
  const archive = await Archive.open(file);
  const workbook = await openWorkbook(archive);
  const sheet = chosenSheet(workbook.sheets, wanted);
  const rows = await readRows(archive, workbook, sheet);
  const names = workbook.sheets.map(({ name }) => name);

  const start = await headerIndex(rows, test);
  if (start < 0 && names.length > 1)
    throw fileRefusal(
      `The sheet ${quoted(sheet.name)} has no header row with a known column. ${choices(names)}`,
    );
  if (start < 0 && rows[0]) throw noHeader(test, rows[0].cells.join(', '));
  const builder = new TableBuilder();
  await forEachInTurns(rows.slice(start), (row) => builder.add(row));
  return { ...builder.table(null), sheets: { read: sheet.name, all: names } };
}

function choices(names: readonly string[]): string {
  return `Choose one of ${names.slice(0, 20).map(quoted).join(', ')} with --sheet.`;
}

/** By its name, or else by its number. */
function chosenSheet(sheets: readonly SheetEntry[], wanted: string | undefined): SheetEntry {
  const sheet =
    wanted === undefined
      ? (sheets.find(({ isHidden }) => !isHidden) ?? sheets[0])
      : (sheets.find(({ name }) => slugKey(name) === slugKey(wanted)) ?? sheets[Number(wanted) - 1]);
  if (sheet) return sheet;
  throw fileRefusal(
    `The workbook has no sheet ${quoted(wanted ?? '')}. ${choices(sheets.map(({ name }) => name))}`,
  );
}

async function headerIndex(rows: readonly TableRow[], { countKnown }: HeaderTest): Promise<number> {
  let first = -1;
  for (const [index, { cells }] of rows.slice(0, HEADER_WITHIN_ROWS).entries()) {
    const known = await countKnown(cells);
    if (known > 1) return index;
    if (known > 0 && first < 0) first = index;
  }
  return first;
}

/** Those that aren't empty. */
async function readRows(archive: Archive, workbook: Workbook, { path }: SheetEntry): Promise<TableRow[]> {
  const [rows, rich]: [TableRow[], RichText] = [[], new RichText()];
  let row: TableRow & { values: CellValue[] } = { number: 0, cells: [], values: [] };
  let cell: StoredCell = { column: -1 };
  // As CSV. Many cells can share one long text, and a cell in the last column stands for all the empty ones before it.
  let size = 0;

  function keep([shown, value]: Cell): void {
    if (shown === '') return;
    size += shown.length + Math.max(0, cell.column + 1 - row.cells.length);
    if (size > MAX_FILE_BYTES || rows.length > MAX_ROWS + HEADER_WITHIN_ROWS) throw tooLarge();
    if (row.cells.length === 0) rows.push(row);
    while (row.cells.length < cell.column) row.cells.push('');
    row.cells[cell.column] = shown;
    if (value !== undefined) row.values[cell.column] = value;
  }

  await archive.parse(path, {
    open(name, attributes) {
      if (name === 'c')
        cell = { column: columnOf(attributes, cell.column), type: attributes.t, style: attributes.s };
      else if (name !== 'row') rich.open(name);
      else
        [row, cell] = [
          { number: parseInt(attributes.r ?? '') || row.number + 1, cells: [], values: [] },
          { column: -1 },
        ];
    },
    close(name, text) {
      if (name === 'v') cell.value = text;
      else if (name === 'f') cell.formula = text;
      else if (name === 'c') keep(contentOf(cell, rich.take(), workbook));
      else rich.close(name, text);
    },
  });
  return rows;
}

interface StoredCell {
  readonly column: number;
  readonly type?: string;
  readonly style?: string;
  value?: string;
  formula?: string;
}

/** From 0, for an address such as `AB12`. A cell with none follows the one before it. */
function columnOf({ r: address = '' }: Attributes, previous: number): number {
  const [letters = ''] = /^[A-Z]+/.exec(address) ?? [];
  const number = Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  const column = letters ? number - 1 : previous + 1;
  if (column >= EXCEL_COLUMNS) throw notAWorkbook();
  return column;
}

function contentOf(
  { type = 'n', style, value, formula }: StoredCell,
  inline: string,
  workbook: Workbook,
): Cell {
  if (type === 'inlineStr') return [inline];
  if (type === 'str' && value !== undefined) return [unescaped(value)];
  if (!value) return formula === undefined ? [''] : [`=${formula}`, 'formula'];
  if (type === 'b') return [value === '0' ? 'FALSE' : 'TRUE'];
  if (type === 'd') return [value.replace(/T00:00:00(\.0+)?Z?$|Z$/, ''), 'date'];
  if (type === 'e') return [value, 'error'];
  const text = type === 's' ? workbook.texts[Number(value)] : undefined;
  if (text !== undefined) return [text];
  if (type !== 'n' || !Number.isFinite(Number(value))) throw notAWorkbook();
  return workbook.formatOf(Number(style ?? 0))(Number(value));
}
