/** Writes a workbook of one sheet, a batch of rows at a time. */
import { Readable } from 'node:stream';
import yazl from 'yazl';
import { escaped } from './escapes.js';

export type WorkbookCell = string | number | boolean | null;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** The places of the cell styles below. A column of text keeps what is typed into it later, too. */
const [TEXT, HEADER] = [1, 2];

function links(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

function contentType(part: string, type: string): string {
  return `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
}

const PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    ${contentType('workbook', 'sheet.main')}${contentType('worksheets/sheet1', 'worksheet')}${contentType('styles', 'styles')}</Types>`,
  '_rels/.rels': links({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">
    <sheets><sheet name="Products" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': links({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': `<styleSheet ${MAIN}>
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="3">
      <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
      <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
      <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
    </cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

export interface WorkbookColumn {
  readonly header: string;
  readonly isText: boolean;
}

export function workbookOf(
  columns: readonly WorkbookColumn[],
  batches: AsyncIterable<WorkbookCell[][]>,
): AsyncIterable<Buffer> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  for (const [path, xml] of Object.entries(PARTS)) zip.addBuffer(Buffer.from(DECLARATION + xml), path);
  const sheet = Readable.from(sheetOf(columns, batches), { objectMode: false });
  // The library doesn't pass on the error of a stream that it was given.
  zip.addReadStream(
    sheet.on('error', (error) => output.destroy(error)),
    'xl/worksheets/sheet1.xml',
  );
  zip.end();
  return output;
}

async function* sheetOf(
  columns: readonly WorkbookColumn[],
  batches: AsyncIterable<WorkbookCell[][]>,
): AsyncGenerator<string> {
  const letters = columns.map((_, index) => lettersOf(index));
  let number = 0;
  function rowOf(cells: readonly WorkbookCell[]): string {
    const style = ++number === 1 ? HEADER : TEXT;
    return `<row r="${number}">${cells.map((cell, at) => cellOf(cell, `${letters[at] ?? ''}${number}`, style)).join('')}</row>`;
  }
  const widths = columns.map(
    ({ isText }, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${isText ? 22 : 14}" style="${isText ? TEXT : 0}" customWidth="1"/>`,
  );
  yield `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
    <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
    <cols>${widths.join('')}</cols><sheetData>${rowOf(columns.map(({ header }) => header))}`;
  for await (const rows of batches) yield rows.map(rowOf).join('');
  yield '</sheetData></worksheet>';
}

function cellOf(cell: WorkbookCell, address: string, style: number): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
  const space = /^\s|\s$|\n/.test(cell) ? ' xml:space="preserve"' : '';
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t${space}>${escaped(cell)}</t></is></c>`;
}

/** `A` for 0, and `AA` for 26. */
function lettersOf(index: number): string {
  return (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
