/** How an export's values are written, so that each reads back as itself. */
import { labelOf } from '../../catalog/index.js';
import { invalid } from '../../platform/index.js';
import { toCell, toWorkbookCell } from '../cell-text.js';
import type { ExportOptions } from '../import.dto.js';
import type { Money } from '../values/money.js';
import { numberCell, SPREADSHEET_DIGITS } from '../values/numbers.js';
import type { WorkbookCell } from '../xlsx/workbook-writer.js';
import type { ExportColumns, Value } from './export-columns.js';
import type { ExportRow } from './export.queries.js';

type Style = ExportOptions & { readonly money: Money };

/** Space at a cell's end is lost outside quotes, and a spreadsheet that divides at other marks may find a formula. */
const NEEDS_QUOTES = /\s$|[\r\n]|[,;\t] *[=+\-@]/;
/** Excel calls a workbook with a longer cell damaged. */
const LONGEST_CELL = 32_767;

function csvCell(value: Value, isMoney: boolean, { money, decimal }: Style): string {
  if (value == null) return '';
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'number') return toCell(String(value));
  return toCell(isMoney ? money.cell(value, decimal) : numberCell(value, decimal));
}

export async function* csvFile(
  columns: ExportColumns,
  batches: AsyncIterable<ExportRow[]>,
  style: Style,
): AsyncGenerator<Buffer> {
  const { stringify } = await import('csv-stringify/sync');
  const lines = (records: string[][]): Buffer =>
    Buffer.from(stringify(records, { delimiter: style.delimiter, quoted_match: NEEDS_QUOTES }));
  yield lines([columns.all.map(({ header }) => header)]);
  for await (const rows of batches)
    yield lines(rows.map((row) => columns.cellsOf(row, (value, isMoney) => csvCell(value, isMoney, style))));
}

/** A number with more digits than a spreadsheet keeps goes as text. */
function workbookCell(value: Value, isMoney: boolean, { money }: Style): WorkbookCell {
  if (value == null || typeof value === 'boolean') return value ?? null;
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string') return toWorkbookCell(value);
  const text = isMoney ? money.cell(value, '.') : numberCell(value, '.');
  const number = Number(text);
  return Number(number.toPrecision(SPREADSHEET_DIGITS)) === number ? number : text;
}

export async function* workbookFile(
  columns: ExportColumns,
  batches: AsyncIterable<ExportRow[]>,
  style: Style,
): AsyncGenerator<Buffer> {
  const { workbookOf } = await import('../xlsx/workbook-writer.js');
  function cellsOf(row: ExportRow): WorkbookCell[] {
    const cells = columns.cellsOf(row, (value, isMoney) => workbookCell(value, isMoney, style));
    if (cells.every((cell) => typeof cell !== 'string' || cell.length <= LONGEST_CELL)) return cells;
    throw invalid(
      'format',
      `must be csv, since ${labelOf(row.product)} has a text that is too long for a workbook's cell`,
    );
  }
  async function* rows(): AsyncGenerator<WorkbookCell[][]> {
    for await (const batch of batches) yield batch.map(cellsOf);
  }
  yield* workbookOf(columns.all, rows());
}
