/** What the reader of another shop's export has to say. */
import type { Format } from '../import.dto.js';
import type { CellKind, Meaning } from '../reading/columns.js';
import type { RowValues } from '../reading/sheet.js';
import type { Table, TableRow } from '../table.js';
import type { ExportCells } from './export-cells.js';

/** By the reader's key for a column: the field that it goes into, how it is read, and its headers, with commas between. */
export type ShopColumns<Key extends string> = Record<
  Key,
  readonly [field: string, kind: CellKind, headers: string]
>;

export interface ShopMeaning extends Meaning {
  readonly key: string;
}

export interface ShopFormat {
  readonly name: Format;
  readonly title: string;
  readonly columns: ShopColumns<string>;
  /** The entry of `meta` that has a product's id in that shop, if its export has ids. */
  readonly idEntry?: string;
  /** Whether a row is this shop's header, even if none of its names is one of ours. */
  isHeader(cells: readonly string[]): boolean;
  /** By their indexes. The other columns are left out. */
  meaningsOf(table: Table): Map<number, ShopMeaning>;
  /** Whether these are surely this shop's columns. `others` is how many more the file has. */
  isExport(columns: readonly { key: string; header: string }[], others: number): boolean;
  productsOf(cells: ExportCells): Promise<ShopProduct[]>;
}

export interface ShopProduct {
  readonly row: TableRow;
  readonly values: RowValues;
  /** By their names. Null is none. */
  readonly properties: readonly (readonly [name: string, value: string | null])[];
  readonly meta: Readonly<Record<string, unknown>>;
}

export function meaningOf<Key extends string>(columns: ShopColumns<Key>, key: Key): ShopMeaning {
  const [field, kind] = columns[key];
  return { key, field, kind };
}
