/** The columns of Shopify's product export, under their old headers and their new ones. */
import { usedColumns } from '../reading/columns.js';
import { headerAt, type Table } from '../table.js';
import { dictionary, folded } from '../values/words.js';
import { meaningOf, type ShopColumns, type ShopMeaning } from './shop-format.js';

export const COLUMNS = {
  handle: ['slug', 'line', 'Handle, URL handle'],
  title: ['name', 'line', 'Title'],
  body: ['description', 'prose', 'Body (HTML), Body, Description'],
  vendor: ['property:vendor', 'line', 'Vendor'],
  category: [
    'category',
    'line',
    'Product Category, Standardized Product Type, Standard Product Type, Category',
  ],
  type: ['category', 'line', 'Type, Custom Product Type, Product Type'],
  tags: ['meta', 'line', 'Tags'],
  status: ['state', 'line', 'Status'],
  published: ['state', 'flag', 'Published, Published on online store'],
  giftCard: ['meta', 'flag', 'Gift Card'],
  seoTitle: ['ext_title', 'line', 'SEO Title'],
  seoDescription: ['meta_description', 'line', 'SEO Description'],
  option1Name: ['properties', 'line', 'Option1 Name'],
  option1Value: ['properties', 'line', 'Option1 Value'],
  option2Name: ['properties', 'line', 'Option2 Name'],
  option2Value: ['properties', 'line', 'Option2 Value'],
  option3Name: ['properties', 'line', 'Option3 Name'],
  option3Value: ['properties', 'line', 'Option3 Value'],
  sku: ['sku', 'line', 'Variant SKU, SKU'],
  barcode: ['meta', 'line', 'Variant Barcode, Variant Barcodes, Barcode, Barcodes'],
  price: ['price', 'money', 'Variant Price, Price'],
  compareAt: ['original_price', 'money', 'Variant Compare At Price, Compare-at price'],
  taxable: ['tax_category', 'flag', 'Variant Taxable, Charge tax'],
  quantity: ['stock', 'number', 'Variant Inventory Qty, Variant Inventory Quantity, Inventory quantity'],
  tracker: ['manage_stock', 'line', 'Variant Inventory Tracker, Inventory tracker'],
  policy: [
    'manage_stock',
    'line',
    'Variant Inventory Policy, Inventory policy, Continue selling when out of stock',
  ],
  grams: ['weight', 'number', 'Variant Grams, Weight value (grams)'],
  shipped: ['requires_shipping', 'flag', 'Variant Requires Shipping, Requires shipping'],
  image: ['images', 'pictures', 'Image Src, Product image URL'],
  imagePosition: ['images', 'number', 'Image Position'],
  imageAlt: ['images', 'line', 'Image Alt Text'],
  variantImage: ['images', 'pictures', 'Variant Image, Variant image URL'],
} as const satisfies ShopColumns<string>;

export type Key = keyof typeof COLUMNS;

const KEYS = dictionary(Object.entries(COLUMNS).map(([key, [, , headers]]) => [key as Key, headers]));

/** Headers that only Shopify has. */
const SIGNS = /^(variant|option[123]|bodyhtml|urlhandle|imagesrc|inventorytracker)/;

export function isHeader(cells: readonly string[]): boolean {
  const keys = new Set(cells.slice(0, 100).map((cell) => KEYS.get(folded(cell))));
  return keys.has('handle') && (keys.has('price') || keys.has('option1Value'));
}

export function meaningsOf(table: Table): Map<number, ShopMeaning> {
  return new Map(
    usedColumns(table).flatMap((index) => {
      const key = KEYS.get(folded(headerAt(table, index)));
      return key ? [[index, meaningOf(COLUMNS, key)]] : [];
    }),
  );
}

export function isExport(columns: readonly { key: string; header: string }[]): boolean {
  const signs = columns.filter(({ header }) => SIGNS.test(folded(header))).length;
  const has = (key: Key): boolean => columns.some((column) => column.key === key);
  return has('handle') ? signs > 0 : has('title') && signs > 1;
}
