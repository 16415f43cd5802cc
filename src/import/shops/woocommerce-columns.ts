/** The columns of WooCommerce's product export. Its headers are in the shop's language, and its order is fixed. */
import { usedColumns } from '../reading/columns.js';
import { fieldOf } from '../reading/product-columns.js';
import { headerAt, type Table } from '../table.js';
import { dictionary, folded } from '../values/words.js';
import { meaningOf, type ShopColumns, type ShopMeaning } from './shop-format.js';

/** A header that is one of ours too, such as `Name` or `Weight (kg)`, goes by its field. */
export const COLUMNS = {
  id: ['meta', 'line', 'ID'],
  type: ['type', 'line', ''],
  sku: ['sku', 'line', ''],
  barcode: ['meta', 'line', 'GTIN UPC EAN or ISBN'],
  name: ['name', 'line', ''],
  slug: ['slug', 'line', ''],
  published: ['state', 'line', 'Published, Veröffentlicht, Publié, Publicado, Gepubliceerd, Pubblicato'],
  visibility: [
    'state',
    'line',
    'Visibility in catalog, Visibility in catalogue, Sichtbarkeit im Katalog, Visibilité dans le catalogue, Visibilidad en el catálogo, Zichtbaarheid in catalogus, Visibilità nel catalogo, Visibilidade no catálogo',
  ],
  excerpt: ['excerpt', 'prose', ''],
  description: ['description', 'prose', ''],
  saleFrom: [
    'sale_from',
    'date',
    'Date sale price starts, Date de début de promo, Día en que empieza el precio rebajado, Startdatum actieprijs, Data di partenza del prezzo in saldo',
  ],
  saleUntil: [
    'sale_until',
    'date',
    'Date sale price ends, Date de fin de promo, Día en que termina el precio rebajado, Einddatum actieprijs, Termine data del prezzo di vendita',
  ],
  taxClass: ['tax_category', 'line', ''],
  taxStatus: [
    'tax_category',
    'line',
    'Tax status, Steuerstatus, État de la TVA, Estado del impuesto, Btw status, Stato delle imposte, Status do imposto',
  ],
  stock: ['stock', 'number', 'Inventario, Magazzino'],
  inStock: [
    'manage_stock',
    'line',
    'In stock?, Vorrätig?, En stock ?, ¿En inventario?, Op voorraad?, Em estoque?',
  ],
  backorders: ['manage_stock', 'line', 'Backorders allowed?, Nabestellingen toestaan?'],
  soldSingly: [
    'max_per_cart',
    'flag',
    'Sold individually?, Vendre individuellement ?, ¿Vendido individualmente?, Wordt individueel verkocht?, Venduto singolarmente?',
  ],
  weight: ['weight', 'number', ''],
  length: ['length', 'number', ''],
  width: ['width', 'number', ''],
  height: ['height', 'number', ''],
  salePrice: ['sale_price', 'money', 'Tarif promo, Precio rebajado, Actieprijs, Prezzo in offerta'],
  price: [
    'price',
    'money',
    'Regulärer Preis, Tarif régulier, Precio normal, Reguliere prijs, Prezzo di listino',
  ],
  categories: ['category', 'line', ''],
  tags: ['meta', 'line', 'Tags, Schlagwörter, Étiquettes, Etiquetas'],
  images: ['images', 'pictures', ''],
  parent: ['master', 'line', 'Übergeordnetes Produkt, Superior, Hoofd, Genitore'],
  grouped: [
    'related',
    'line',
    'Grouped products, Groupes de produits, Productos agrupados, Gegroepeerde producten, Prodotti raggruppati',
  ],
  upsells: ['upsell', 'line', 'Produits suggérés, Ventas dirigidas'],
  crossSells: ['cross_sell', 'line', 'Ventes croisées, Ventas cruzadas'],
  url: ['external_url', 'line', 'URL externe, URL externa'],
  position: ['sort_order', 'number', 'Position'],
  brands: ['property:brand', 'line', 'Brands, Marken, Marques, Marcas, Merken, Marchi'],
} as const satisfies ShopColumns<string>;

export type Key = keyof typeof COLUMNS | `attribute ${string} ${'name' | 'values'}`;
type Fixed = keyof typeof COLUMNS;

const ENTRIES = Object.entries(COLUMNS) as [Fixed, (typeof COLUMNS)[Fixed]][];
const BY_HEADER = dictionary(
  ENTRIES.flatMap(([key, [, , headers]]) => (headers ? [[key, headers] as const] : [])),
);
const BY_FIELD = new Map<string, Fixed>(
  ENTRIES.toReversed().flatMap(([key, [field]]) =>
    /^(state|meta|manage_stock|max_per_cart|related)$/.test(field) ? [] : [[field, key]],
  ),
);

/** A null is a column that we have no use for. The barcode and the low-stock amount came with later versions. */
const UP_TO_STOCK = [
  'name',
  'published',
  null,
  'visibility',
  'excerpt',
  'description',
  'saleFrom',
  'saleUntil',
  'taxStatus',
  'taxClass',
  'inStock',
  'stock',
] as const;
const FROM_BACKORDERS = [
  ...([
    'backorders',
    'soldSingly',
    'weight',
    'length',
    'width',
    'height',
    null,
    null,
    'salePrice',
    'price',
    'categories',
  ] as const),
  ...([
    'tags',
    null,
    'images',
    null,
    null,
    'parent',
    'grouped',
    'upsells',
    'crossSells',
    'url',
    null,
    'position',
  ] as const),
];

const SAMPLED_ROWS = 200;
const FLAG = /^([01](\.0)?)?$/;
const IN_STOCK = /^([01](\.0)?|backorder)?$/;

/** In any language, the length, the width and the height end in one unit. */
function lengthColumn(cells: readonly string[]): number {
  const units = cells
    .slice(0, 30)
    .map((cell) => /[(（]([^()（）]{1,12})[)）]\s*$/.exec(cell.slice(-20))?.[1]);
  return units.findLastIndex(
    (unit, at) => at > 15 && unit && unit === units[at + 1] && unit === units[at + 2],
  );
}

export function isHeader(cells: readonly string[]): boolean {
  return lengthColumn(cells) >= 0;
}

export function meaningsOf(table: Table): Map<number, ShopMeaning> {
  const rows = table.rows.slice(0, SAMPLED_ROWS);
  const holds = (index: number, pattern: RegExp): boolean =>
    rows.every(({ cells }) => pattern.test(cells[index]?.trim() ?? ''));
  const named = new Map(
    usedColumns(table).map((index) => [index, keyOf(headerAt(table, index), () => holds(index, IN_STOCK))]),
  );
  const placed = fixedOrder(table, holds);
  // Someone may have moved the columns, and then a header that we know tells.
  const isInOrder = placed.every(
    (key, index) => !key || (BY_HEADER.get(folded(headerAt(table, index))) ?? key) === key,
  );
  const keys = new Map([...named, ...(isInOrder ? placed.entries() : [])]);
  const firsts = new Map([...keys].reverse().map(([index, key]) => [key, index]));
  return new Map([
    ...[...keys].flatMap(([index, key]) =>
      key && firsts.get(key) === index ? [[index, meaningOf(COLUMNS, key)] as const] : [],
    ),
    ...attributesOf(table, holds),
  ]);
}

function keyOf(header: string, holdsFlags: () => boolean): Fixed | null {
  const key = /GTIN/.test(header) ? 'barcode' : BY_HEADER.get(folded(header));
  // "In stock" may be a quantity in a list that someone has made by hand.
  if (key === 'inStock' && !header.includes('?') && !holdsFlags()) return 'stock';
  return key ?? BY_FIELD.get(fieldOf(header) ?? '') ?? null;
}

type Holds = (index: number, pattern: RegExp) => boolean;

/** Each column's key by its place, or nothing unless the cells bear that out. */
function fixedOrder(table: Table, holds: Holds): (Fixed | null)[] {
  const length = lengthColumn(table.header.cells);
  const hasBarcode = table.header.cells.slice(0, 4).some((cell) => cell.includes('GTIN'));
  for (const [hasId, hasLowStock] of [
    [1, 1],
    [1, 0],
    [0, 1],
    [0, 0],
  ]) {
    const order: (Fixed | null)[] = [
      ...(hasId ? (['id'] as const) : []),
      ...(['type', 'sku'] as const),
      ...(hasBarcode ? (['barcode'] as const) : []),
      ...UP_TO_STOCK,
      ...(hasLowStock ? [null] : []),
      ...FROM_BACKORDERS,
    ];
    const at = (key: Fixed): number => order.indexOf(key);
    // The first version ends before the position.
    if (/\d|:/.test(table.header.cells[at('position')] ?? '0')) order.pop();
    const fits =
      at('length') === length &&
      holds(at('type'), /^[a-z][a-z_, -]*$/i) &&
      holds(at('inStock'), IN_STOCK) &&
      holds(at('height') + 1, FLAG) &&
      holds(at('position'), /^('?-?\d+(\.0)?)?$/) &&
      /url|link|链接|連結|ссыл/i.test(table.header.cells[at('url')] ?? '');
    if (fits) return order;
  }
  return [];
}

/** In another language, an attribute is four columns with one number, of which the last two are flags. */
function* attributesOf(table: Table, holds: Holds): Generator<[number, ShopMeaning]> {
  const numberAt = (index: number): string | undefined =>
    /^[^:\d]*(\d+)[^:\d]*$/.exec(table.header.cells[index] ?? '')?.[1];
  const meaning = (number: string, part: string): ShopMeaning => ({
    key: `attribute ${number} ${part}`,
    field: 'properties',
    kind: 'line',
  });
  let next = 0;
  for (const index of usedColumns(table)) {
    const [header, number] = [folded(headerAt(table, index)), numberAt(index)];
    if (!number || index < next) continue;
    if (/^attribute\d+(name|values?)$/.test(header))
      yield [index, meaning(number, header.endsWith('name') ? 'name' : 'values')];
    if (
      /^(attribute|download)\d+[a-z]+$/.test(header) &&
      /(name|values?|visible|global|default|id|url)$/.test(header)
    )
      continue;
    const isGroup = [1, 2, 3].every((step) => numberAt(index + step) === number);
    // A file that is made by hand may leave the flags empty, and then only the header tells.
    const hasFlags = /att?r[iy]but|eigenschap/.test(header) || !holds(index + 3, /^$/);
    if (!isGroup || holds(index, FLAG) || !holds(index + 2, FLAG) || !holds(index + 3, FLAG) || !hasFlags)
      continue;
    yield [index, meaning(number, 'name')];
    yield [index + 1, meaning(number, 'values')];
    next = index + 4;
  }
}

const SIGNS = /^(visibility|inStock|backorders|soldSingly|taxStatus|grouped|attribute .* name)$/;

/** An export of a few columns may have only one sign. */
export function isExport(columns: readonly { key: string; header: string }[], others: number): boolean {
  const signs = columns.filter(
    ({ key, header }) => SIGNS.test(key) && !/^(in stock|op voorraad|em estoque)$/i.test(header),
  ).length;
  const isPublished = columns.some(({ key }) => key === 'published');
  return signs + Number(isPublished) > 1 || (signs === 1 && others === 0);
}
