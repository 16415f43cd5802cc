// Workbooks as other programs write them, with shared texts and number formats.
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

const links = (targets) =>
  `<Relationships>${targets
    .map(
      ([type, target], at) =>
        `<Relationship Id="r${at}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

export function zipped(parts) {
  const zip = new yazl.ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

/**
 * `sheets` has each sheet's rows by its name. A cell is a text, a number, null, `[number, format]` where the format is
 * a pattern or a built-in's id, or `{ xml }` for all of it.
 */
export function workbook(sheets, { from1904 = false, hidden = [], parts } = {}) {
  const [texts, formats] = [new Map(), new Map([[0, 0]])];
  const indexIn = (known, key) => known.get(key) ?? known.set(key, known.size).get(key);
  function cellOf(cell, column, row) {
    const address = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (cell === null) return '';
    if (cell.xml) return cell.xml;
    if (typeof cell === 'string') return `<c ${address} t="s"><v>${indexIn(texts, cell)}</v></c>`;
    const [number, format = 0] = [cell].flat();
    return `<c ${address} s="${indexIn(formats, format)}"><v>${number}</v></c>`;
  }
  const names = Object.keys(sheets);
  const worksheets = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/s${at}.xml`,
    `<worksheet><sheetData>${rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((cell, column) => cellOf(cell, column, row)).join('')}</row>`,
      )
      .join('')}</sheetData></worksheet>`,
  ]);
  const styles = [...formats.keys()].map((format, at) => ({
    format,
    id: typeof format === 'number' ? format : 164 + at,
  }));

  return zipped({
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<x:workbook><x:workbookPr date1904="${from1904}"/><x:sheets>${names
      .map(
        (name, at) =>
          `<x:sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${at}"/>`,
      )
      .join('')}</x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...worksheets.map(([path]) => ['worksheet', `/${path}`]),
      ['sharedStrings', 'texts.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/texts.xml': `<sst>${[...texts.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${styles
      .map(({ id, format }) =>
        id === format ? '' : `<numFmt numFmtId="${id}" formatCode="${escaped(format)}"/>`,
      )
      .join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs>${styles.map(({ id }) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(worksheets),
    ...parts,
  });
}

/** A workbook with a part that unpacks to `bytes`. A lying one says that it is small. */
export async function swollenWorkbook(bytes, { lies }) {
  const file = await workbook({ List: [['sku']] }, { parts: { 'xl/texts.xml': Buffer.alloc(bytes, ' ') } });
  const size = Buffer.alloc(4);
  size.writeUInt32LE(bytes);
  while (lies && file.includes(size)) file.writeUInt32LE(100, file.indexOf(size));
  return file;
}

/** A date as a workbook counts it. */
export const serialOf = (local) => Date.parse(`${local}Z`) / 86_400_000 + 25_569;
