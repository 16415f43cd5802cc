/** WooCommerce's export has a row for each product and each variation, in the order in which they were made. */
import { WebUrl } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { listed } from '../cell-text.js';
import { quoted } from '../faults.js';
import type { RowValues } from '../reading/sheet.js';
import type { TableRow } from '../table.js';
import type { ShopFormat, ShopProduct } from './shop-format.js';
import { type Entry, WooCatalog } from './woocommerce-catalog.js';
import { COLUMNS, isExport, isHeader, type Key, meaningsOf } from './woocommerce-columns.js';
import {
  type Cells,
  hasOwnStock,
  listIn,
  nameIn,
  pricesOf,
  proseOf,
  stateOf,
  stockOf,
  taxCategoryOf,
} from './woocommerce-values.js';

const ID_ENTRY = 'woocommerce_id';
const TYPES = ['simple', 'variable', 'grouped', 'external'] as const;

export const WOOCOMMERCE: ShopFormat = {
  name: 'woocommerce',
  title: 'WooCommerce',
  columns: COLUMNS,
  idEntry: ID_ENTRY,
  isHeader,
  meaningsOf,
  isExport,
  productsOf,
};

async function productsOf(cells: Cells): Promise<ShopProduct[]> {
  const catalog = await WooCatalog.of(cells);
  const reader = new Reader(cells, catalog);
  const products: ShopProduct[] = [];
  await forEachInTurns(catalog.entries, (entry) => {
    for (const product of reader.productsOf(entry)) products.push(product);
  });
  const units = (['weight', 'length'] as const).flatMap((key) =>
    catalog.entries.some(({ row }) => cells.raw(row, key)) ? (cells.headerOf(key) ?? []) : [],
  );
  if (units.length > 0)
    cells.warn('unit', null, null, `Measures keep the units of the file: ${units.join(', ')}.`);
  return products;
}

class Reader {
  private readonly attributeNumbers: string[];

  constructor(
    private readonly cells: Cells,
    private readonly catalog: WooCatalog,
  ) {
    this.attributeNumbers = cells.keys
      .flatMap((key) => /^attribute (\d+) name$/.exec(key)?.[1] ?? [])
      .sort((a, b) => Number(a) - Number(b));
  }

  /** A variation comes with its parent. */
  productsOf(entry: Entry): ShopProduct[] {
    if (entry.kind === 'variable') return this.familyOf(entry);
    if (entry.kind === 'other') return [this.productOf(entry)];
    if (this.catalog.parentOf(entry)) return [];
    // An export of a few columns, as of SKUs and prices, changes the variants that are here already.
    if (entry.sku && !this.cells.headerOf('parent')) return [this.variantOf(entry)];
    this.cells.warn(
      'row_left_out',
      entry.row,
      'parent',
      'The variation is left out, since its parent is no variable product of this file.',
    );
    return [];
  }

  private productOf(entry: Entry): ShopProduct {
    const { cells } = this;
    const { row, sku, name, slug, kind, types } = entry;
    const type =
      kind === 'variable' ? 'variable' : types[0] && (TYPES.find((it) => it === types[0]) ?? 'simple');
    const isForeign = types[0] !== undefined && types[0] !== type;
    if (isForeign)
      cells.warn(
        'changed',
        row,
        'type',
        `Holdfast has no type ${quoted(types[0] ?? '')}, so this is a ${type} product, and a draft.`,
      );
    const [categories, tags, brands] = [
      cells.text(row, 'categories'),
      cells.text(row, 'tags'),
      cells.text(row, 'brands'),
    ];
    const isPriced = type !== 'variable' && type !== 'grouped';
    const namesIn = (list: string): string[] => listIn(list).map(nameIn);

    return {
      row,
      values: {
        ...this.detailsOf(entry),
        ...(isPriced && pricesOf(cells, row)),
        ...(isPriced && type !== 'external' && stockOf(cells, row)),
        ...{ type: type || undefined, name, slug, sku: kind === 'variable' ? undefined : (sku ?? undefined) },
        state: isForeign ? 'draft' : stateOf(cells, row),
        excerpt: proseOf(cells, row, 'excerpt'),
        category:
          categories === undefined
            ? undefined
            : listIn(categories).map((path) => listed(path, '>').map(nameIn)),
        max_per_cart: cells.headerOf('soldSingly') ? (cells.flag(row, 'soldSingly') ? 1 : null) : undefined,
        external_url: type === 'external' ? this.urlOf(row) : undefined,
        related: type === 'grouped' ? this.linksOf(entry, 'grouped') : undefined,
        upsell: this.linksOf(entry, 'upsells'),
        cross_sell: this.linksOf(entry, 'crossSells'),
      },
      properties: [
        ...(brands === undefined ? [] : [['Brand', brands && namesIn(brands).join(', ')] as const]),
        ...this.attributesOf(row),
        ...cells.mappedProperties(row),
      ],
      meta: {
        ...this.metaOf(entry),
        tags: tags && namesIn(tags),
        sku: kind === 'variable' ? sku : undefined,
      },
    };
  }

  private familyOf(parent: Entry): ShopProduct[] {
    const master = this.productOf(parent);
    const variations = this.catalog.variationsOf(parent);
    const shares = this.sharesOf(parent, variations);
    const variants = variations.map((entry) => this.variantOf(entry, parent, shares.get(entry)));
    // A parent lists every value of its options, and its variants would inherit that list.
    const options = new Set(
      variations.flatMap(({ row }) => this.attributesOf(row).map(([name]) => name.toLowerCase())),
    );
    const isOption = ([name]: readonly [string, unknown]): boolean => options.has(name.toLowerCase());
    const properties = master.properties.map((it) => (isOption(it) ? ([it[0], null] as const) : it));
    const lists = master.properties.filter(isOption);
    return [
      {
        ...master,
        properties,
        meta: { ...master.meta, options: lists.length > 0 ? Object.fromEntries(lists) : undefined },
      },
      ...variants,
    ];
  }

  private variantOf(entry: Entry, parent?: Entry, share?: number): ShopProduct {
    const { cells } = this;
    const { row, sku, name } = entry;
    const [state, attributes] = [stateOf(cells, row), this.attributesOf(row)];
    const open = attributes.flatMap(([option, value]) => (value === null ? option : []));
    if (open.length > 0)
      cells.warn(
        'any_option',
        row,
        null,
        `The variation is for any ${open.join(' and ')}, so a buyer isn't asked for that.`,
      );
    const isOff =
      (state === 'inactive' || state === 'draft') && (!parent || state !== stateOf(cells, parent.row));
    return {
      row,
      values: {
        ...this.detailsOf(entry),
        ...pricesOf(cells, row),
        ...stockOf(cells, row, share),
        ...{ type: 'variation', sku, master: parent && (parent.slug ?? parent.sku) },
        // WooCommerce names a variation after its parent and its options.
        name: !parent ? undefined : name?.startsWith(parent.name ?? '') ? null : name,
        state: isOff ? state : state && null,
      },
      properties: [...attributes, ...cells.mappedProperties(row)],
      meta: this.metaOf(entry),
    };
  }

  /** A stock that a parent counts for all its variations is dealt out, since each variant has its own here. */
  private sharesOf({ row }: Entry, variations: readonly Entry[]): Map<Entry, number> {
    const sharing = variations.filter((entry) => !hasOwnStock(this.cells, entry.row));
    const total =
      sharing.length > 0 && hasOwnStock(this.cells, row) ? this.cells.quantity(row, 'stock') : null;
    if (typeof total !== 'number') return new Map();
    // One that is turned off, or has no price, can't be bought.
    const selling = sharing.filter(
      ({ row: own }) =>
        this.cells.word(own, 'published') !== '0' &&
        (this.cells.raw(own, 'price') || this.cells.raw(own, 'salePrice')),
    );
    const takers = selling.length > 0 ? selling : sharing;
    if (total > 0 && takers.length > 1)
      this.cells.warn(
        'stock_changed',
        row,
        'stock',
        `The stock of ${total} is divided evenly among ${takers.length} variants. Correct it when you have counted them.`,
      );
    const shares = new Map(sharing.map((entry) => [entry, 0]));
    for (const [at, entry] of takers.entries())
      shares.set(entry, Math.floor((total + takers.length - 1 - at) / takers.length));
    return shares;
  }

  private detailsOf({ row, types, kind }: Entry): RowValues {
    const { cells } = this;
    return {
      description: proseOf(cells, row, 'description'),
      weight: cells.measure(row, 'weight'),
      length: cells.measure(row, 'length'),
      width: cells.measure(row, 'width'),
      height: cells.measure(row, 'height'),
      requires_shipping: types.includes('virtual') ? false : types.length > 0 ? null : undefined,
      tax_category: taxCategoryOf(cells, row, kind === 'variation'),
      images: cells.pictures(row, 'images'),
    };
  }

  private metaOf({ row, id }: Entry): ShopProduct['meta'] {
    return { [ID_ENTRY]: id, barcode: this.cells.code(row, 'barcode') };
  }

  private attributesOf(row: TableRow): (readonly [string, string | null])[] {
    return this.attributeNumbers.flatMap((number) => {
      const name = this.cells.text(row, `attribute ${number} name`);
      const values = name ? listIn(this.cells.label(row, `attribute ${number} values`)).map(nameIn) : [];
      return name ? [[nameIn(name), values.join(', ') || null] as const] : [];
    });
  }

  /** A variation stands for its parent, which has the page. */
  private linksOf(from: Entry, key: Key): string[] | undefined {
    if (!this.cells.headerOf(key)) return undefined;
    return listIn(this.cells.label(from.row, key)).flatMap((reference) => {
      const found = this.catalog.find(reference);
      const target = found?.kind === 'variation' ? this.catalog.parentOf(found) : found;
      if (!target)
        this.cells.warn(
          'left_out',
          from.row,
          key,
          `${quoted(reference)} is left out, since it is no product of this file.`,
        );
      return (target !== from && (target?.slug ?? target?.sku)) || [];
    });
  }

  private urlOf(row: TableRow): string | null | undefined {
    const url = this.cells.text(row, 'url');
    if (!url || WebUrl.safeParse(url).success) return url;
    this.cells.warn('left_out', row, 'url', `${quoted(url)} is left out, since it is no address on the web.`);
    return null;
  }
}
