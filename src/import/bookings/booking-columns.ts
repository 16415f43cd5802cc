/** The columns of a list of bookings. */
import type { CellKind, Vocabulary } from '../reading/columns.js';
import { type Money, withoutCurrency } from '../values/money.js';
import { dictionary, folded } from '../values/words.js';

const FIELDS = {
  reference: 'code',
  product: 'code',
  from: 'moment',
  until: 'moment',
  nights: 'number',
  name: 'line',
  email: 'line',
  phone: 'label',
  guests: 'number',
  total: 'money',
  paid: 'money',
  currency: 'currency',
  note: 'prose',
} as const satisfies Record<string, CellKind>;

type Field = keyof typeof FIELDS;

/** Only names with one meaning: "Price" may be that of a night, and "Adults" leaves out the children. */
const HEADERS = dictionary<Field>([
  [
    'reference',
    'reference, ref, booking reference, booking number, booking no, booking id, reservation number',
  ],
  [
    'reference',
    'reservation id, confirmation number, confirmation code, Referenz, Buchungsnummer, Buchungsnr',
  ],
  ['reference', 'Reservierungsnummer, référence, referencia, localizador'],
  [
    'product',
    'product, sku, slug, room, room type, unit, Produkt, Zimmer, Zimmertyp, produit, chambre, habitación, camera',
  ],
  [
    'from',
    'from, arrival, arrival date, check-in, check-in date, start, start date, von, Anreise, arrivée, llegada, arrivo',
  ],
  [
    'until',
    'until, to, departure, departure date, check-out, check-out date, end, end date, bis, Abreise, départ, salida, partenza',
  ],
  ['nights', 'nights, number of nights, Nächte, nuits, noches, notti'],
  ['name', 'name, guest, guest name, customer, customer name, Gast, Gastname, nom, nombre, nome'],
  ['email', 'email, email address, mail, E-Mail-Adresse, courriel, correo'],
  ['phone', 'phone, phone number, telephone, tel, mobile, Telefon, Telefonnummer, téléphone, teléfono'],
  ['guests', 'guests, number of guests, persons, people, pax, Gäste, Personen, personnes, personas, ospiti'],
  ['total', 'total, total price, total amount, Gesamt, Gesamtpreis, Gesamtbetrag, Summe, prix total, totale'],
  ['paid', 'paid, amount paid, paid amount, bezahlt, payé, pagado, pagato'],
  ['currency', 'currency, Währung, devise, moneda, valuta'],
  ['note', 'note, notes, remarks, comment, comments, Notiz, Bemerkung, Bemerkungen'],
]);

const RISKS: [words: RegExp, risk: string][] = [
  [
    /status|state|cancel|storn|annul|outcome/,
    'Every row is booked, whatever this column says, so delete the cancelled ones first.',
  ],
  [
    /^(rooms|units|quantity|qty|anzahl|menge)/,
    'Each row books one, so a booking of several needs a row for each.',
  ],
  [
    /price|amount|preis|betrag|prix|precio/,
    "A booking with no total costs what it would today. If this is a whole stay's price, map it to total.",
  ],
];

export function bookingFieldOf(header: string): Field | undefined {
  const priced = HEADERS.get(folded(withoutCurrency(header)));
  return priced && FIELDS[priced] === 'money' ? priced : HEADERS.get(folded(header));
}

export function bookingColumns(money: Money): Vocabulary {
  const riskOf = (header: string): string | undefined =>
    RISKS.find(([words]) => words.test(folded(header)))?.[1];
  return {
    meaningOf(name, { header }) {
      const field = bookingFieldOf(name);
      if (field && FIELDS[field] === 'money') money.requireOwnIn(header);
      return field && { field, kind: FIELDS[field] };
    },
    riskOf,
    adviceOn: (header) =>
      `Say what it holds with --map "${header}=FIELD", or leave it out with --ignore "${header}".` +
      (riskOf(header) ? '' : ' Once the others are settled, --ignore-unknown leaves out the rest.'),
  };
}
