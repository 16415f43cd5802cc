import type { Moment } from '../../platform/index.js';
import { isMangledCode, textIn } from '../cell-text.js';
import { quoted } from '../faults.js';
import type { Warning } from '../import.view.js';
import type { CellReaders } from '../reading/cell-readers.js';
import type { Column, Columns } from '../reading/columns.js';
import { forEachEntry } from '../reading/rows.js';
import type { Shop } from '../reading/sheet.js';
import type { CellValue, TableRow } from '../table.js';
import type { Picture } from '../values/pictures.js';

/** Null if the cell is empty. Undefined if there is no such column, or if the cell is at fault, which is then noted. */
type Read<Value> = Value | null | undefined;

/** The cells of another shop's export, by its reader's keys for the columns. */
export class ExportCells<Key extends string = string> {
  private readonly byKey: ReadonlyMap<string, Column & { read: (row: TableRow) => unknown }>;
  private readonly unread = new Map<TableRow, string[]>();

  constructor(
    private readonly columns: Columns,
    readers: CellReaders,
    readonly shop: Shop,
  ) {
    this.byKey = new Map(columns.read.map((it) => [it.key ?? it.field, { ...it, read: readers.of(it) }]));
  }

  get keys(): string[] {
    return [...this.byKey.keys()];
  }

  headerOf(key: Key): string | undefined {
    return this.byKey.get(key)?.header;
  }

  async rows(): Promise<TableRow[]> {
    const rows: TableRow[] = [];
    await forEachEntry(this.columns, (row) => rows.push(row));
    return rows;
  }

  /** As it stands, for telling whether there is something. */
  raw(row: TableRow, key: Key): string {
    return row.cells[this.byKey.get(key)?.index ?? -1]?.trim() ?? '';
  }

  text(row: TableRow, key: Key): Read<string> {
    return this.attempt(row, key, ({ index }) => textIn(row, index)?.trim() || null);
  }

  /** Without the apostrophe that guards it. */
  label(row: TableRow, key: Key): Read<string> {
    const raw = this.raw(row, key);
    return raw.startsWith("'") ? raw.slice(1).trim() || null : this.text(row, key);
  }

  /** For a flag, an id or one of a few words. A program that has read a column as numbers writes 1 as 1.0. */
  word(row: TableRow, key: Key): string {
    return this.raw(row, key)
      .toLowerCase()
      .replace(/^'|(?<=^'?-?\d+)[.,]0+$/g, '');
  }

  /** One that a spreadsheet has spoilt counts as missing, since these files often pass through one. */
  code(row: TableRow, key: Key): Read<string> {
    const raw = this.raw(row, key);
    if (!isMangledCode(raw) && this.stored(row, key) !== 'date') return this.label(row, key);
    this.warn(
      'left_out',
      row,
      key,
      `${quoted(raw)} is left out, since a spreadsheet has made a number or a date of it.`,
    );
    return null;
  }

  /** Also an amount, in minor units. */
  number(row: TableRow, key: Key): Read<number> {
    return this.value(row, key) as Read<number>;
  }

  flag(row: TableRow, key: Key): Read<boolean> {
    return this.value(row, key) as Read<boolean>;
  }

  moment(row: TableRow, key: Key): Read<Moment> {
    return this.value(row, key) as Read<Moment>;
  }

  pictures(row: TableRow, key: Key): Picture[] {
    return (this.value(row, key) as Read<Picture[]>) ?? [];
  }

  /** WooCommerce takes any text for a weight or a length, and never groups thousands. */
  measure(row: TableRow, key: Key): Read<number> {
    const raw = this.raw(row, key);
    const isStored = typeof this.stored(row, key) === 'number';
    if (!isStored && /^\d*,\d+$/.test(raw)) return Number(raw.replace(',', '.'));
    if (isStored || /^[\d.,' ]*$/.test(raw)) return this.number(row, key);
    this.warn('left_out', row, key, `${quoted(raw)} is left out, since it is no number.`);
    return null;
  }

  /** Holdfast never sells what isn't there, so a debt of units is none, and nor is a part of one. */
  quantity(row: TableRow, key: Key): Read<number> {
    const quantity = this.number(row, key);
    const whole = quantity && Math.max(0, Math.floor(quantity));
    if (whole !== quantity)
      this.warn('stock_changed', row, key, `The stock is ${quantity ?? ''}, and is taken as ${whole ?? ''}.`);
    return whole;
  }

  /** The columns that `--map` has made properties of. */
  mappedProperties(row: TableRow): [name: string, value: string | null][] {
    return this.columns.read.flatMap(({ field, property }) =>
      property ? [[property.slug, this.label(row, field as Key) ?? null]] : [],
    );
  }

  warn(code: Warning['code'], row: TableRow | null, key: Key | null, message: string): void {
    this.columns.warnings.add(code, { row: row?.number ?? null, column: key && this.headerOf(key) }, message);
  }

  refuse(row: TableRow, key: Key, message: string): void {
    const { field = null, header } = this.byKey.get(key) ?? {};
    this.columns.faults.add(row.number, field, message, header);
  }

  /** The fields whose cells were at fault. */
  unreadIn(row: TableRow): string[] {
    return this.unread.get(row) ?? [];
  }

  /** What a workbook has behind the text that it shows. */
  private stored(row: TableRow, key: Key): CellValue | undefined {
    return row.values?.[this.byKey.get(key)?.index ?? -1];
  }

  private value(row: TableRow, key: Key): unknown {
    return this.attempt(row, key, ({ read }) => read(row));
  }

  private attempt<Value>(
    row: TableRow,
    key: Key,
    step: (column: Column & { read: (row: TableRow) => unknown }) => Value,
  ): Value | undefined {
    const column = this.byKey.get(key);
    try {
      return column && step(column);
    } catch (error) {
      const [field, unread] = [column?.field ?? key, this.unreadIn(row)];
      if (!unread.includes(field)) this.columns.faults.note(row.number, field, error, column?.header);
      this.unread.set(row, [...unread, field]);
      return undefined;
    }
  }
}
