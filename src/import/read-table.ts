import { invalid } from '../platform/index.js';
import { readCsv } from './csv/csv-table.js';
import { decode } from './csv/decoding.js';
import type { ReadingOptions } from './import.dto.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';
import type { HeaderTest, Table } from './table.js';

const ZIP = '504b0304';

/** A workbook is known by its first bytes, whatever its name or type says. */
export async function readTable(file: Buffer, options: ReadingOptions, test: HeaderTest): Promise<Table> {
  if (file.length > MAX_FILE_BYTES) throw tooLarge();
  if (file.toString('hex', 0, 4) === ZIP)
    return (await import('./xlsx/workbook-table.js')).readWorkbook(file, test, options.sheet);
  if (options.sheet !== undefined) throw invalid('sheet', 'is only for a workbook, and this file is text');
  return readCsv(decode(file, options.encoding), test, options.delimiter);
}
