/** A list of products in our own terms, whichever kind of file it came from. */
import { z } from 'zod';
import { NewProductDto } from '../../catalog/index.js';
import { MAX_IDS, type Moment, Uuid, validate } from '../../platform/index.js';
import type { ProductKeys } from '../entries.queries.js';
import { causesOf, type Faults } from '../faults.js';
import type { Format } from '../import.dto.js';
import type { Picture } from '../values/pictures.js';
import type { Locale } from './cell-readers.js';
import type { Columns, PropertyDefinition } from './columns.js';
import type { PropertyNames } from './property-names.js';

const Names = z.string().max(100_000).nullish();
const Products = z.array(z.string()).max(MAX_IDS).nullish();

const RowValues = NewProductDto.omit({ category_ids: true }).extend({
  id: Uuid.nullish(),
  master: Names,
  pool: Names,
  /** A cell, or exact paths of names. */
  category: z.union([Names, z.array(z.array(z.string()))]),
  related: Products,
  upsell: Products,
  cross_sell: Products,
  images: z.array(z.custom<Picture>()).max(MAX_IDS).nullish(),
  sale_from: z.custom<Moment>().nullish(),
  sale_until: z.custom<Moment>().nullish(),
  /** The `property:` cells that aren't empty. A wide file has few of them in a row. */
  property: z.record(z.string(), z.unknown()).optional(),
});
export type RowValues = z.output<typeof RowValues>;

export interface SheetRow {
  /** Several products may come of one row. */
  readonly number: number;
  readonly values: RowValues;
  /** The fields whose cells were at fault, and so are missing from the values. */
  readonly unread: string[];
  /** The properties that have a column. Unlike `properties`, these leave a product's others alone. */
  readonly propertySlugs: ReadonlySet<string>;
  /** Entries for `meta` that leave its others alone. Null takes one out. */
  readonly metaEntries?: Readonly<Record<string, unknown>>;
}

export interface Sheet {
  readonly format: Format;
  /** With the faults of single cells. Those that only the catalogue can show are added later. */
  readonly columns: Columns;
  readonly rows: readonly SheetRow[];
  /** Those that the rows use, whether the shop has them yet or not. */
  readonly properties: readonly PropertyDefinition[];
}

/** What reading needs to know of the shop. */
export interface Shop extends Locale {
  readonly properties: PropertyNames;
  readonly taxCategories: readonly string[];
  readonly products: (idEntry: string | null, taxEntry: string) => Promise<ProductKeys[]>;
}

/** Each round takes out the fields at fault, so that the rest of the row can still be checked. */
export function checkedRow(
  number: number,
  given: object,
  unread: readonly string[],
  faults: Faults,
): Pick<SheetRow, 'number' | 'values' | 'unread'> {
  try {
    return { number, values: validate(RowValues, given), unread: [...unread] };
  } catch (error) {
    const causes = causesOf(error, 'file');
    for (const { field, message } of causes)
      faults.add(number, field.replace('property.', 'property:'), message);
    const roots = causes.map(({ field }) =>
      field.replace(/^property:.*/s, 'properties').replace(/\..*/s, ''),
    );
    if (!roots.some((root) => root in given)) throw error;
    const rest = Object.entries(given).filter(([field]) => !roots.includes(field));
    return checkedRow(number, Object.fromEntries(rest), [...unread, ...roots], faults);
  }
}
