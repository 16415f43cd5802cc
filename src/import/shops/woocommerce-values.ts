/** How WooCommerce writes its texts, prices, stock and states. */
import { decodeHTMLStrict } from 'entities/decode';
import { EXEMPT, STANDARD } from '../../catalog/index.js';
import { slugOf, toDate } from '../../platform/index.js';
import { quoted } from '../faults.js';
import type { RowValues } from '../reading/sheet.js';
import type { TableRow } from '../table.js';
import type { ExportCells } from './export-cells.js';
import type { Key } from './woocommerce-columns.js';

export type Cells = ExportCells<Key>;

/** WordPress stores a name's `&` as `&amp;`. */
export function nameIn(text: string): string {
  return decodeHTMLStrict(text).trim();
}

/** Commas divide the entries, and `\,` is a comma within one. */
export function listIn(text: string | null | undefined): string[] {
  return (text ?? '').split(/(?<!\\),/).flatMap((entry) => entry.replaceAll('\\,', ',').trim() || []);
}

/** `\n` is a line break, and `\\n` stands for those two characters. */
export function proseOf(cells: Cells, row: TableRow, key: Key): string | null | undefined {
  const text = cells.text(row, key);
  return text && text.replace(/\\\\n|(?:\r|\n)?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));
}

export function pricesOf(cells: Cells, row: TableRow): RowValues {
  const [price, sale] = [cells.number(row, 'price'), cells.number(row, 'salePrice')];
  const noSale = sale === undefined ? {} : { sale_price: null, sale_from: null, sale_until: null };
  if (typeof sale !== 'number') return { price, ...noSale };
  if (price === null) {
    cells.warn('changed', row, 'salePrice', 'There is no regular price, so this is taken as the price.');
    return { price: sale, ...noSale };
  }
  const [from, until] = [cells.moment(row, 'saleFrom'), cells.moment(row, 'saleUntil')];
  if (!from || !until || toDate(from, cells.shop.timeZone) < toDate(until, cells.shop.timeZone))
    return { price, sale_price: sale, sale_from: from, sale_until: until };
  cells.warn('left_out', row, 'salePrice', 'The sale is left out, since it ends before it starts.');
  return { price, ...noSale };
}

/** `share` is a variation's part of a stock that its parent counts. */
export function stockOf(cells: Cells, row: TableRow, share?: number): RowValues {
  const flag = cells.word(row, 'inStock');
  if (!/^([01]|true|false|yes|no|backorder|)$/.test(flag))
    cells.refuse(
      row,
      'inStock',
      `${quoted(flag)} is neither 1 nor 0. A quantity belongs in the column Stock.`,
    );
  const quantity = hasOwnStock(cells, row) ? cells.quantity(row, 'stock') : share;
  if (/^(0|false|no)$/.test(flag)) {
    if (quantity)
      cells.warn(
        'stock_changed',
        row,
        'inStock',
        `It is marked as out of stock, so its stock of ${quantity} is taken as 0.`,
      );
    return { manage_stock: true, stock: 0 };
  }
  if (typeof quantity !== 'number') return cells.headerOf('stock') ? { manage_stock: false } : {};
  if (flag === 'backorder' || /^(1|notify)$/.test(cells.word(row, 'backorders')))
    cells.warn(
      'oversell',
      row,
      'backorders',
      'WooCommerce took orders for this with none in stock. Holdfast stops at 0.',
    );
  return { manage_stock: true, stock: quantity };
}

export function hasOwnStock(cells: Cells, row: TableRow): boolean {
  return !/^(parent)?$/.test(cells.raw(row, 'stock'));
}

/** 0 is private, or a variation that is turned off. -1 is a draft, and 2 awaits review. */
export function stateOf(cells: Cells, row: TableRow): RowValues['state'] {
  const published = cells.word(row, 'published');
  const isHidden = /^(hidden|search)$/i.test(cells.raw(row, 'visibility'));
  if (/^(0|false|no)$/.test(published)) return 'inactive';
  if (/^(-1|2)$/.test(published)) return 'draft';
  if (!/^(1|true|yes|)$/.test(published))
    cells.refuse(row, 'published', `${quoted(published)} is not 1, 0 or -1.`);
  return isHidden ? 'unlisted' : published ? 'active' : undefined;
}

/** Null is the standard rate, or the master's. */
export function taxCategoryOf(cells: Cells, row: TableRow, isVariation: boolean): RowValues['tax_category'] {
  const name = cells.raw(row, 'taxClass');
  if (/^(none|shipping)$/.test(cells.raw(row, 'taxStatus'))) return EXEMPT;
  if (['', 'parent', STANDARD].includes(name)) return cells.headerOf('taxClass') ? null : undefined;
  const known = cells.shop.taxCategories.find((category) => slugOf(category) === slugOf(name));
  if (known || slugOf(name) === 'zero-rate') return known ?? EXEMPT;
  const instead = isVariation ? 'as its master is' : 'at the standard rate';
  cells.warn(
    'tax_class',
    row,
    'taxClass',
    `No tax rate has the category ${quoted(name)}, so a new product is taxed ${instead}. Add such a rate, and import again.`,
  );
  return undefined;
}
