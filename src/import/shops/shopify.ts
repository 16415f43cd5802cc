/** Shopify's export has a row for each variant and each picture. A product's rows share its handle. */
import { EXEMPT } from '../../catalog/index.js';
import { baseSlug, Slug } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { listed } from '../cell-text.js';
import { quoted } from '../faults.js';
import { addTo } from '../groups.js';
import type { RowValues } from '../reading/sheet.js';
import type { TableRow } from '../table.js';
import type { Picture } from '../values/pictures.js';
import type { ExportCells } from './export-cells.js';
import type { ShopFormat, ShopProduct } from './shop-format.js';
import { COLUMNS, isExport, isHeader, type Key, meaningsOf } from './shopify-columns.js';

type Cells = ExportCells<Key>;

const OPTIONS = [1, 2, 3] as const;
const STATES: Partial<Record<string, RowValues['state']>> = {
  active: 'active',
  unlisted: 'unlisted',
  draft: 'draft',
  archived: 'inactive',
};

export const SHOPIFY: ShopFormat = {
  name: 'shopify',
  title: 'Shopify',
  columns: COLUMNS,
  isHeader,
  meaningsOf,
  isExport,
  productsOf,
};

async function productsOf(cells: Cells): Promise<ShopProduct[]> {
  const rows = await cells.rows();
  const byHandle = new Map<string, TableRow[]>();
  await forEachInTurns(rows, (row) => {
    const handle = cells.label(row, 'handle') ?? (cells.raw(row, 'price') && cells.text(row, 'title'));
    if (handle) addTo(byHandle, Slug.safeParse(handle).data ?? baseSlug(handle, 'product'), row);
    else cells.refuse(row, 'handle', 'The row has no handle, so it belongs to no product.');
  });
  noteOnFile(cells, rows);
  const products: ShopProduct[] = [];
  await forEachInTurns([...byHandle], ([slug, own]) => {
    for (const product of familyOf(cells, slug, own)) products.push(product);
  });
  return products;
}

function noteOnFile(cells: Cells, rows: readonly TableRow[]): void {
  const isFilled = (key: Key): boolean => rows.some((row) => cells.raw(row, key));
  if (isFilled('grams'))
    cells.warn(
      'unit',
      null,
      'grams',
      'Weights are in grams. Give the steps of your shipping methods in grams too.',
    );
  if (isFilled('tracker') && !isFilled('quantity'))
    cells.warn(
      'stock_changed',
      null,
      'tracker',
      'The file has no quantities, as when a shop has several locations. New products that count their stock begin with none.',
    );
  if (isFilled('quantity') && !isFilled('tracker'))
    cells.warn(
      'stock_changed',
      null,
      'quantity',
      'No row has an inventory tracker, so the quantities are left out and nothing runs out.',
    );
}

/** A simple product, or a master and its variants. */
function familyOf(cells: Cells, slug: string, rows: readonly TableRow[]): ShopProduct[] {
  // A spreadsheet may have sorted the rows.
  const head = rows.find((row) => cells.raw(row, 'title')) ?? rows[0];
  if (!head) return [];
  const variantRows = rows.filter((row) =>
    (['option1Value', 'sku', 'price'] as const).some((key) => cells.raw(row, key)),
  );
  const page = pageOf(cells, slug, head, rows);
  const mapped = (row: TableRow): ShopProduct['properties'] => cells.mappedProperties(row);
  const [only = head, second] = variantRows;

  if (!second) {
    const { values, properties, meta } = variantOf(cells, head, only);
    const images = [...(page.values.images ?? []), ...(values.images ?? [])];
    return [
      {
        row: head,
        values: { ...page.values, ...values, type: 'simple', images, sku: values.sku ?? undefined },
        properties: [...page.properties, ...mapped(head), ...properties],
        meta: { ...page.meta, ...meta },
      },
    ];
  }
  // What only the first row has is about the whole product.
  const varying = new Set(
    variantRows.flatMap((row) =>
      row === head ? [] : mapped(row).flatMap(([name, value]) => (value ? name : [])),
    ),
  );
  const shared = mapped(head).filter(([name]) => !varying.has(name));
  return [
    { ...page, values: { ...page.values, type: 'variable' }, properties: [...page.properties, ...shared] },
    ...variantRows.map((row): ShopProduct => {
      const { values, properties, meta } = variantOf(cells, head, row);
      const own = mapped(row).filter(([name]) => varying.has(name));
      return {
        row,
        values: { ...values, type: 'variation', master: slug },
        properties: [...properties, ...own],
        meta,
      };
    }),
  ];
}

function pageOf(cells: Cells, slug: string, row: TableRow, rows: readonly TableRow[]): ShopProduct {
  const [type, tags, vendor] = [cells.text(row, 'type'), cells.text(row, 'tags'), cells.text(row, 'vendor')];
  const standard = cells.text(row, 'category');
  // It may be given as one of Shopify's ids, which would mean nothing here.
  const isNamed = standard && !/^(uncategorized|\d+|[a-z]{2}(-\d+)*|gid:.*)$/i.test(standard);
  if (cells.flag(row, 'giftCard'))
    cells.warn(
      'changed',
      row,
      'giftCard',
      "Holdfast has no gift cards, so this is an ordinary product, and can't be redeemed.",
    );
  const paths = isNamed ? [listed(standard, '>')] : type ? [[type]] : [];
  return {
    row,
    values: {
      slug,
      name: cells.text(row, 'title'),
      description: cells.text(row, 'body'),
      ext_title: cells.text(row, 'seoTitle'),
      meta_description: cells.text(row, 'seoDescription'),
      state: stateOf(cells, row),
      category: standard === undefined && type === undefined ? undefined : paths,
      images: galleryOf(cells, rows),
    },
    properties: vendor === undefined ? [] : [['Vendor', vendor]],
    meta: { tags: tags && listed(tags, ','), type },
  };
}

function stateOf(cells: Cells, row: TableRow): RowValues['state'] {
  const [status, isPublished] = [cells.text(row, 'status'), cells.flag(row, 'published')];
  const state = status ? STATES[status.toLowerCase()] : isPublished ? 'active' : undefined;
  if (status && !state) cells.refuse(row, 'status', `${quoted(status)} is not active, draft or archived.`);
  return isPublished === false && state !== 'inactive' ? 'draft' : state;
}

function galleryOf(cells: Cells, rows: readonly TableRow[]): Picture[] {
  return rows
    .filter((row) => cells.raw(row, 'image'))
    .map((row) => ({ row, position: cells.number(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER }))
    .sort((one, other) => one.position - other.position)
    .flatMap(({ row }) =>
      cells
        .pictures(row, 'image')
        .map((picture) => ({ ...picture, altText: cells.text(row, 'imageAlt') ?? null })),
    );
}

function variantOf(cells: Cells, head: TableRow, row: TableRow): Omit<ShopProduct, 'row'> {
  const [price, compareAt, isTaxable] = [
    cells.number(row, 'price'),
    cells.number(row, 'compareAt'),
    cells.flag(row, 'taxable'),
  ];
  const isAbove = typeof price === 'number' && typeof compareAt === 'number' && compareAt > price;
  if (compareAt && !isAbove && compareAt !== price)
    cells.warn('left_out', row, 'compareAt', "It is left out, since it isn't above the price.");
  return {
    values: {
      sku: cells.code(row, 'sku'),
      price,
      original_price: compareAt === undefined || isAbove ? compareAt : null,
      tax_category: typeof isTaxable !== 'boolean' ? undefined : isTaxable ? null : EXEMPT,
      weight: cells.number(row, 'grams'),
      requires_shipping:
        cells.flag(row, 'shipped') === false ? false : cells.headerOf('shipped') ? null : undefined,
      images: cells.pictures(row, 'variantImage'),
      ...stockOf(cells, row),
    },
    properties: OPTIONS.flatMap((number) => {
      const value = cells.label(row, `option${number}Value`);
      const name = cells.text(head, `option${number}Name`) ?? `Option ${number}`;
      return value && !/^default title$/i.test(value) ? [[name, value] as const] : [];
    }),
    meta: { barcode: cells.code(row, 'barcode') },
  };
}

function stockOf(cells: Cells, row: TableRow): Pick<RowValues, 'stock' | 'manage_stock'> {
  if (!cells.raw(row, 'tracker')) return cells.headerOf('tracker') ? { manage_stock: false } : {};
  if (/^(continue|true)$/i.test(cells.raw(row, 'policy')))
    cells.warn(
      'oversell',
      row,
      'policy',
      'Shopify went on selling this with none in stock. Holdfast stops at 0.',
    );
  return { manage_stock: true, stock: cells.quantity(row, 'quantity') ?? undefined };
}
