/** Reads another shop's export with that shop's reader, and fits its products to our rules. */
import { forEachInTurns } from '../batches.js';
import { fileRefusal, quoted, Unreadable } from '../faults.js';
import type { ReadingOptions } from '../import.dto.js';
import { CellReaders } from '../reading/cell-readers.js';
import { type ColumnOptions, columnsOf, usedColumns, type Vocabulary } from '../reading/columns.js';
import { makeSkus } from '../reading/made-skus.js';
import { declaredProperty, fieldOf } from '../reading/product-columns.js';
import { checkedRow, type Sheet, type SheetRow, type Shop } from '../reading/sheet.js';
import { headerAt, type Table } from '../table.js';
import type { Warnings } from '../warnings.js';
import { ExportCells } from './export-cells.js';
import { fitToShop, TAX_ENTRY } from './later-export.js';
import { OptionProperties } from './option-properties.js';
import { meaningOf, type ShopFormat, type ShopProduct } from './shop-format.js';

/** Other shops allow longer texts in these. */
const LONGEST = {
  name: 255,
  excerpt: 5000,
  description: 100_000,
  ext_title: 255,
  meta_description: 1000,
} as const;

/** A column that an option or a property explains is no sign, so a list that imports as ours goes on doing so. */
export function recognise(
  format: ShopFormat,
  table: Table,
  choices: ColumnOptions,
  { properties }: Shop,
): boolean {
  const meanings = format.meaningsOf(table);
  const columns = usedColumns(table).flatMap((index) => {
    const header = headerAt(table, index);
    if (choices.ignores(header, index)) return [];
    const isExplained = choices.targetOf(header, index) ?? (!fieldOf(header) && properties.find(header));
    return { header, key: isExplained ? undefined : meanings.get(index)?.key };
  });
  const known = columns.flatMap(({ header, key }) => (key ? { header, key } : []));
  return format.isExport(known, columns.length - known.length);
}

export async function readExport(
  format: ShopFormat,
  table: Table,
  choices: ColumnOptions,
  options: ReadingOptions,
  shop: Shop,
): Promise<Sheet> {
  const columns = await columnsOf(table, choices, vocabularyOf(format, table, choices, shop));
  const has = (...fields: string[]): boolean => columns.read.some(({ field }) => fields.includes(field));
  if (!has('name', 'slug', 'sku'))
    throw fileRefusal(
      `The columns aren't those of a ${format.title} export, or some have been moved. Export it again, or use --format holdfast and say what they hold.`,
    );
  const warn = (message: string): void => columns.warnings.add('left_out', { row: null }, message);
  if (!has('price')) warn("No column is read as the price, and new products that have none can't be bought.");
  if (!has('stock', 'manage_stock') && columns.ignored.length > 0)
    warn('No column is read as the stock, and new products that have none are sold without limit.');
  const cells = new ExportCells(
    columns,
    await CellReaders.of(columns, options, shop, { isExport: true }),
    shop,
  );
  const products = await withoutTwins(await format.productsOf(cells), columns.warnings);
  const properties = await OptionProperties.of(products, columns, shop.properties);

  const rows: SheetRow[] = [];
  await forEachInTurns(products, (product) => {
    const { row, values, meta } = product;
    const { slugs, property } = properties.of(product);
    const given = { ...values, ...cutTexts(product, columns.warnings), property };
    rows.push({
      ...checkedRow(row.number, given, cells.unreadIn(row), columns.faults),
      propertySlugs: slugs,
      metaEntries: { ...meta, [TAX_ENTRY]: values.tax_category },
    });
  });
  const sheet = { format: format.name, columns, rows, properties: properties.all };
  const stored = await shop.products(format.idEntry ?? null, TAX_ENTRY);
  await makeSkus(sheet, await fitToShop(sheet, stored, format.idEntry));
  return sheet;
}

/** A column that is mapped to a field takes the place of the shop's own column for it. */
function vocabularyOf(
  format: ShopFormat,
  table: Table,
  choices: ColumnOptions,
  { properties }: Shop,
): Vocabulary {
  const meanings = format.meaningsOf(table);
  const keyFor = (name: string): string | undefined => {
    const field = fieldOf(name);
    return Object.entries(format.columns).find(
      ([, [own]]) => own === field && !/^(meta|properties)$/.test(own),
    )?.[0];
  };
  const replaced = new Set(
    usedColumns(table).map((index) => keyFor(choices.targetOf(headerAt(table, index), index) ?? '')),
  );
  return {
    meaningOf(name, { index, header, isMapped }) {
      const own = meanings.get(index);
      if (!isMapped) return own && !replaced.has(own.key) ? own : undefined;
      const key = keyFor(name);
      const meaning = key ? meaningOf(format.columns, key) : declaredProperty(name, header, properties);
      if (meaning) return meaning;
      throw new Unreadable(
        `No column of a ${format.title} export can go into ${name}. Import that from a list of its own afterwards.`,
      );
    },
  };
}

/** Of two variants with the same options, a buyer could only ever choose the first. */
async function withoutTwins(products: readonly ShopProduct[], warnings: Warnings): Promise<ShopProduct[]> {
  const [firsts, kept] = [new Map<string, number>(), [] as ShopProduct[]];
  await forEachInTurns(products, (product) => {
    const { row, values, properties } = product;
    const options = properties.filter(([, value]) => value !== null).map((option) => JSON.stringify(option));
    const key =
      values.master && options.length > 0 ? JSON.stringify([values.master, ...options.sort()]) : undefined;
    const first = key && firsts.get(key);
    if (first)
      warnings.add(
        'row_left_out',
        { row: row.number },
        `The variant is left out, since row ${first} has the same options.`,
      );
    else kept.push(product);
    if (key && !first) firsts.set(key, row.number);
  });
  return kept;
}

function cutTexts({ row, values }: ShopProduct, warnings: Warnings): Record<string, string> {
  const cut: Record<string, string> = {};
  for (const [field, longest] of Object.entries(LONGEST)) {
    const text = values[field as keyof typeof LONGEST];
    if (!text || text.length <= longest) continue;
    cut[field] = `${text.slice(0, longest - 1).toWellFormed()}…`;
    warnings.add(
      'text_cut',
      { row: row.number },
      `The ${field} ${quoted(text)} is cut to ${longest} characters.`,
    );
  }
  return cut;
}
