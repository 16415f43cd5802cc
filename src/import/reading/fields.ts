import { dictionary, folded } from '../values/words.js';
import type { CellKind } from './columns.js';

/** What a column can hold, and how its cells are read. An export has them in this order. */
export const FIELDS = {
  id: 'line',
  sku: 'code',
  slug: 'line',
  type: 'word',
  state: 'state',
  name: 'line',
  master: 'code',
  pool: 'code',
  category: 'line',
  price: 'money',
  original_price: 'money',
  sale_price: 'money',
  sale_from: 'date',
  sale_until: 'date',
  currency: 'currency',
  manage_stock: 'flag',
  stock: 'number',
  max_per_cart: 'number',
  excerpt: 'prose',
  description: 'prose',
  ext_title: 'prose',
  meta_keywords: 'prose',
  meta_description: 'prose',
  meta: 'json',
  weight: 'number',
  height: 'number',
  width: 'number',
  length: 'number',
  external_url: 'line',
  tax_category: 'word',
  requires_shipping: 'flag',
  booking: 'json',
  'booking.unit': 'word',
  'booking.time_zone': 'line',
  'booking.min_units': 'number',
  'booking.max_units': 'number',
  'booking.buffer_minutes': 'number',
  'booking.lead_minutes': 'number',
  'booking.max_guests': 'number',
  'booking.check_in': 'time',
  'booking.check_out': 'time',
  'booking.opening_hours': 'json',
  'booking.slot_minutes': 'number',
  'booking.horizon_days': 'number',
  'booking.deposit_percent': 'number',
  'booking.cancellation': 'json list',
  pricing_strategy: 'word',
  reassign: 'flag',
  properties: 'json',
  images: 'pictures',
  related: 'list',
  upsell: 'list',
  cross_sell: 'list',
} as const satisfies Record<string, CellKind>;

export type ImportField = keyof typeof FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as ImportField[];

/**
 * A shop that doesn't use these must not meet them: its export has no such column, and a header that names one of its
 * properties still means that.
 */
export const OPT_IN_FIELDS: readonly ImportField[] = [
  'tax_category',
  'requires_shipping',
  'booking.max_guests',
  'booking.check_in',
  'booking.check_out',
  'booking.opening_hours',
  'booking.slot_minutes',
  'booking.horizon_days',
  'booking.deposit_percent',
  'booking.cancellation',
];

/** These point at pictures and other products, and no export has them. A property of the same name goes before them. */
export const LINK_FIELDS = ['images', 'related', 'upsell', 'cross_sell'] as const;

/** Only names with one meaning: "Menge" or "Quantity" may be the stock, or the size of a pack. */
const HEADERS = dictionary<ImportField>([
  ...FIELD_NAMES.map((field) => [field, field] as const),
  ['sku', 'item number, item no, item code, article number, article no, product code, product number'],
  ['sku', 'part number, Artikelnummer, Artikelnr, Art-Nr, Art-Nummer, Produktnummer, Bestellnummer, Best-Nr'],
  ['sku', 'référence, réf, code article, UGS, referencia, código, codice, codice articolo, artikelcode'],
  ['name', 'title, product name, item name, Bezeichnung, Artikelbezeichnung, Produktbezeichnung, Titel'],
  ['name', 'Artikelname, Produktname, nom, désignation, libellé, nombre, nome, naam, productnaam, nazwa'],
  ['slug', 'handle'],
  ['type', 'product type, Typ, Produkttyp, tipo'],
  ['state', 'status, statut, estado, stato'],
  ['master', 'parent, Hauptartikel, Vaterartikel'],
  ['pool', 'pools'],
  ['category', 'categories, category_ids, Kategorie, Kategorien, Warengruppe, Produktgruppe, Artikelgruppe'],
  ['category', 'catégorie, categoría, categorías, kategoria'],
  ['price', 'regular price, unit price, Preis, Verkaufspreis, VK, VK-Preis, Einzelpreis, Stückpreis'],
  ['price', 'Bruttopreis, Nettopreis, prix, prix de vente, prix unitaire, precio, PVP, prezzo, preço'],
  ['price', 'prijs, verkoopprijs, cena, pris'],
  ['original_price', 'compare at price, RRP, MSRP, UVP, Streichpreis, prix barré, adviesprijs'],
  ['sale_price', 'Angebotspreis, Aktionspreis, Sonderpreis, prix promo, precio de oferta, prezzo scontato'],
  ['sale_price', 'preço promocional, actieprijs'],
  ['sale_from', 'Angebot ab, Angebot von, Aktion ab, Aktion von, Aktionsbeginn'],
  ['sale_until', 'Angebot bis, Aktion bis, Aktionsende'],
  ['currency', 'Währung, Waehrung, devise, moneda, valuta, moeda'],
  ['manage_stock', 'track stock, Bestandsführung, Lagerführung, Bestand verwalten, Lagerartikel'],
  ['stock', 'inventory, stock quantity, on hand, Bestand, Lagerbestand, Lagermenge, existencias'],
  ['stock', 'giacenza, scorte, estoque, voorraad'],
  ['excerpt', 'short description, Kurzbeschreibung, Kurztext, description courte, descripción corta'],
  ['description', 'Beschreibung, Artikelbeschreibung, Produktbeschreibung, Langtext, descripción'],
  ['description', 'descrizione, descrição, beschrijving, omschrijving, opis'],
  [
    'tax_category',
    'tax class, Steuerklasse, Steuerkategorie, classe de TVA, clase de impuesto, belastingklasse',
  ],
  [
    'images',
    'image, image URL, image URLs, pictures, picture, photos, photo, Bilder, Bild, Bild-URL, Fotos, Foto',
  ],
  ['images', 'imágenes, imagen, immagini, immagine, imagens, imagem, afbeeldingen, afbeelding'],
  ['upsell', 'upsells'],
  ['cross_sell', 'cross-sells'],
  ['weight', 'Gewicht, poids, peso, waga'],
  ['height', 'Höhe, Hoehe, hauteur, altura, altezza, hoogte'],
  ['width', 'Breite, largeur, ancho, larghezza, largura, breedte'],
  ['length', 'Länge, Laenge, longueur, longitud, lunghezza, comprimento, lengte'],
]);

const NAME_OR_SKU = new Set(['product', 'item', 'article', 'artikel', 'produkt', 'produit', 'producto']);

const PRICE_NOTE = /\b(in|en|brutto|netto|gross|net|ttc|ht|(in|ex|zz)[ckg]l\.? ?(mwst|ust|vat))\b/gi;
const UNIT = /\b(in )?(k?g|lbs?|oz|[cm]?m|in|inch|stk|stück|pcs)\b/gi;

/** The field that a header names. It may add a unit, as in "Gewicht (kg)" and "Preis brutto". */
export function fieldNamed(header: string): ImportField | undefined {
  const exact = HEADERS.get(folded(header));
  if (exact) return exact;
  const priced = HEADERS.get(folded(header.replace(PRICE_NOTE, '')));
  if (priced && FIELDS[priced] === 'money') return priced;
  const measured = HEADERS.get(folded(header.replace(UNIT, '')));
  return measured && FIELDS[measured] === 'number' ? measured : undefined;
}

/** Such a column holds the names only if another has the SKUs. */
export function mayBeName(header: string): boolean {
  return NAME_OR_SKU.has(folded(header));
}
