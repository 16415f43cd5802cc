// Seeded files to import. Each function takes the number of rows.
import { workbook } from '../../test/support/workbook.js';
import { WORDS } from './catalog.js';
import { seededRandom } from './measure.js';

const euros = new Intl.NumberFormat('de', { minimumFractionDigits: 2 });
const SIZES = ['S', 'M', 'L', 'XL'];

/** Calls `rowOf` with each row's number, and with made-up values. */
function rowsOf(size, rowOf) {
  const random = seededRandom(size);
  const pick = (words) => words[Math.floor(random() * words.length)];
  return Array.from({ length: size }, (_, n) =>
    rowOf(n, {
      name: `${pick(WORDS.adjectives)} ${pick(WORDS.nouns)} Größe ${n % 60}`,
      text: Array.from({ length: 12 }, () => pick(WORDS.text)).join(' '),
      category: `Gang ${n % 20} > Regal ${n % 100}`,
      brand: pick(WORDS.brands),
      price: Math.floor(random() * 200_000) / 100,
    }),
  );
}

const lines = (rows, delimiter = ',') => rows.map((row) => `${row.join(delimiter)}\r\n`).join('');

function listOf(size, { rise = 0, note = '', priceOf }) {
  return [
    ['Preisliste'],
    ['Artikelnummer', 'Bezeichnung', 'Beschreibung', 'Kategorie', 'property:Marke:text', 'Preis', 'Bestand'],
    ...rowsOf(size, (n, { name, text, category, brand, price }) => [
      ...[`A-${n}`, name, text + note, category, brand],
      ...[priceOf(price + rise), (n % 50) + rise],
    ]),
  ];
}

/** As a German Excel saves it. `rise` is added to every price and every level, and `note` to every description. */
export function priceList(size, changes = {}) {
  const priceOf = (price) => `${euros.format(price)} \x80`;
  return Buffer.from(lines(listOf(size, { ...changes, priceOf }), ';'), 'latin1');
}

export function priceWorkbook(size) {
  return workbook({ Preise: listOf(size, { priceOf: (price) => [price, '#,##0.00 "€"'] }) });
}

/** Four variants to a handle, so it makes a quarter more products than it has rows. */
export function shopifyExport(size) {
  const header =
    'Handle,Title,Body (HTML),Vendor,Type,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price';
  const rows = rowsOf(size, (n, { name, text, brand, price }) => [
    `item-${Math.floor(n / 4)}`,
    ...(n % 4 === 0 ? [name, `<p>${text}</p>`, brand, `Regal ${n % 100}`, 'Size'] : Array(5).fill('')),
    ...[SIZES[n % 4], `A-${n}`, 'shopify', n % 50, price],
  ]);
  return lines([[header], ...rows]);
}

/** Each fifth row is a master, and no row has a SKU. */
export function wooCommerceExport(size) {
  const header =
    'ID,Type,SKU,Name,Published,Description,Categories,Parent,In stock?,Stock,Regular price,Attribute 1 name,Attribute 1 value(s)';
  const rows = rowsOf(size, (n, { name, text, category, price }) =>
    n % 5 === 0
      ? [n + 1, 'variable', '', name, 1, text, category, '', 1, '', '', 'Size', `"${SIZES.join(', ')}"`]
      : [
          n + 1,
          'variation',
          '',
          '',
          1,
          '',
          '',
          `id:${n - (n % 5) + 1}`,
          1,
          n % 50,
          price,
          'Size',
          SIZES[(n % 5) - 1],
        ],
  );
  return lines([[header], ...rows]);
}

export const ROOMS = 64;

export function rooms() {
  const items = rowsOf(ROOMS, (n) => ['booking', `R-${n}`, `Room ${n}`, 'rooms', 90, 1, '']);
  return lines([['type,sku,name,pool,price,stock,reassign'], ['pool,,Rooms,,,,yes'], ...items]);
}

/** Twelve arrivals a day, of one to five nights. */
export function stays(size) {
  const day = (number) => new Date(Date.UTC(2131, 0, number)).toISOString().slice(0, 10);
  const rows = rowsOf(size, (n, { price }) => {
    const from = Math.floor(n / 12);
    return [`B-${n}`, 'Rooms', day(from), day(from + 1 + (n % 5)), `Sample ${n}`, Math.ceil(price) + 50, 50];
  });
  return lines([['reference,product,from,until,name,total,paid'], ...rows]);
}
