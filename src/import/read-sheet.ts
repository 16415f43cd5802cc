/** From a file to a list of products. */
import type { ImportOptions } from './import.dto.js';
import { readTable } from './read-table.js';
import { ColumnOptions } from './reading/columns.js';
import { FIELD_NAMES } from './reading/fields.js';
import { makeSkus } from './reading/made-skus.js';
import { readOwnFormat } from './reading/own-format.js';
import { namesAColumn } from './reading/product-columns.js';
import type { Sheet, Shop } from './reading/sheet.js';
import { readExport, recognise } from './shops/shop-export.js';
import { SHOPIFY } from './shops/shopify.js';
import { WOOCOMMERCE } from './shops/woocommerce.js';

const SHOP_FORMATS = [SHOPIFY, WOOCOMMERCE];

export async function readSheet(file: Buffer, options: ImportOptions, shop: Shop): Promise<Sheet> {
  const choices = new ColumnOptions(options, namesAColumn, [...FIELD_NAMES, 'property:NAME:TYPE']);
  const table = await readTable(file, options, {
    examples: 'sku, name or price',
    countKnown: async (cells) =>
      (await choices.countKnown(cells, namesAColumn)) +
      (SHOP_FORMATS.some((it) => it.isHeader(cells)) ? 2 : 0),
  });
  const format = options.format
    ? SHOP_FORMATS.find(({ name }) => name === options.format)
    : SHOP_FORMATS.find((it) => recognise(it, table, choices, shop));
  if (format) return readExport(format, table, choices, options, shop);
  const sheet = await readOwnFormat(table, choices, options, shop);
  await makeSkus(sheet);
  return sheet;
}
