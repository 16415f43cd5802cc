/** What a workbook's sheets have in common: their list, their texts and their formats. */
import path from 'node:path/posix';
import { type Archive, notAWorkbook } from './archive.js';
import { unescaped } from './escapes.js';
import { builtInFormat, showing, type ShowNumber } from './number-formats.js';

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly sheets: readonly SheetEntry[];
  readonly texts: readonly string[];
  /** By a cell's style. */
  readonly formatOf: (style: number) => ShowNumber;
}

interface Link {
  readonly id: string;
  /** The last word of its URI. */
  readonly type: string;
  readonly path: string;
}

export async function openWorkbook(archive: Archive): Promise<Workbook> {
  const main = (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument');
  if (!main?.path.endsWith('.xml')) throw notAWorkbook();
  const links = await linksOf(archive, main.path);
  const pathOf = (type: string): string | undefined => links.find((link) => link.type === type)?.path;
  const worksheets = new Map(
    links.flatMap((link) => (link.type === 'worksheet' ? [[link.id, link.path]] : [])),
  );

  const sheets: SheetEntry[] = [];
  let countsFrom1904 = false;
  await archive.parse(main.path, {
    open(name, attributes) {
      if (name === 'workbookPr') countsFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const { name: title = '', state = 'visible' } = attributes;
      const found = worksheets.get(id);
      if (found) sheets.push({ name: unescaped(title), path: found, isHidden: state !== 'visible' });
    },
  });
  if (sheets.length === 0) throw notAWorkbook();

  const [textsPath, stylesPath] = [pathOf('sharedStrings'), pathOf('styles')];
  const patterns = stylesPath ? await readFormats(archive, stylesPath) : [];
  const formats: ShowNumber[] = [];
  return {
    sheets,
    texts: textsPath ? await readTexts(archive, textsPath) : [],
    formatOf: (style) => (formats[style] ??= showing(patterns[style] ?? 'General', countsFrom1904)),
  };
}

/** The parts that one part refers to. The archive itself has the empty path. */
async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = path.dirname(part);
  const links: Link[] = [];
  await archive.parse(path.join(folder, '_rels', `${path.basename(part)}.rels`), {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return;
      links.push({ id, type: path.basename(type), path: path.resolve('/', folder, target).slice(1) });
    },
  });
  return links;
}

/** Joins the runs of a text, which has one for each change of font. A reading aid, as for Japanese, is no part of it. */
export class RichText {
  private text = '';
  private isReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.isReadingAid = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isReadingAid = false;
    if (name === 't' && !this.isReadingAid) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return unescaped(text);
  }
}

async function readTexts(archive: Archive, part: string): Promise<string[]> {
  const [texts, rich]: [string[], RichText] = [[], new RichText()];
  await archive.parse(part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? texts.push(rich.take()) : rich.close(name, text)),
  });
  return texts;
}

async function readFormats(archive: Archive, part: string): Promise<string[]> {
  const [own, patterns]: [Map<string, string>, string[]] = [new Map<string, string>(), []];
  let list = '';
  await archive.parse(part, {
    open(name, { numFmtId: id = '0', formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (list === 'numFmts' && name === 'numFmt') own.set(id, formatCode);
      if (list === 'cellXfs' && name === 'xf') patterns.push(own.get(id) ?? builtInFormat(Number(id)));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return patterns;
}
