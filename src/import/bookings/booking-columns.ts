/** The columns of a list of bookings. */
import { type CellKind, type ColumnOptions, usedColumns, type Vocabulary } from '../reading/columns.js';
import { headerAt, type Table } from '../table.js';
import { type Money, withoutCurrency } from '../values/money.js';
import { dictionary, folded } from '../values/words.js';

const FIELDS = {
  reference: 'code',
  product: 'code',
  from: 'moment',
  from_time: 'time',
  until: 'moment',
  until_time: 'time',
  nights: 'number',
  quantity: 'number',
  name: 'line',
  first_name: 'line',
  email: 'line',
  phone: 'label',
  guests: 'number',
  adults: 'number',
  children: 'number',
  total: 'money',
  paid: 'money',
  currency: 'currency',
  note: 'prose',
} as const satisfies Record<string, CellKind>;

type Field = keyof typeof FIELDS;

export const BOOKING_FIELDS = Object.keys(FIELDS);

/** Only names with one meaning: "Price" may be that of a night, and a "Deposit" may not be paid yet. */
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
    'product, sku, slug, room, room type, unit, item, Produkt, Zimmer, Zimmertyp, produit, chambre, habitación, camera',
  ],
  [
    'from',
    'from, arrival, arrival date, check-in, check-in date, start, start date, von, Anreise, arrivée, llegada, arrivo',
  ],
  [
    'until',
    'until, to, departure, departure date, check-out, check-out date, end, end date, bis, Abreise, départ, salida, partenza',
  ],
  ['from_time', 'from time, start time, check-in time, pick-up time, Startzeit, Beginn'],
  ['until_time', 'until time, end time, check-out time, return time, Endzeit, Ende'],
  ['quantity', 'quantity, qty, Menge, quantité, cantidad'],
  ['name', 'last name, surname, family name, Nachname, apellido, apellidos, cognome'],
  ['first_name', 'first name, given name, Vorname, prénom'],
  ['adults', 'adults, Erwachsene, adultes, adultos, adulti'],
  ['children', 'children, kids, Kinder, enfants, niños, bambini'],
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
    /deposit|prepa|advance|anzahlung|acompte|anticipo|caparra/,
    'A booking with nothing paid is owed in full. If this has been paid, map it to paid.',
  ],
  [
    /^(rooms|units|anzahl)/,
    'A row with no quantity books one. If this says how many are booked, map it to quantity.',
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

const TIME_OF_DAY = /^(\d\d?:\d\d(:\d\d)?\s*([ap]\.?m\.?)?)?$/i;
const DAY = /^(date|day|datum|tag|jour|fecha|data)$/;

/** A rental's list often has a column of dates, and times alone under "Start" and "End". */
function fieldsIn(table: Table, options: ColumnOptions): (name: string, index: number) => Field | undefined {
  const fieldAt = (name: string, index: number): Field | undefined => {
    const field = bookingFieldOf(name);
    const [end] = /^(from|until)/.exec(field ?? '') ?? [];
    if (!end) return field;
    const cells = table.rows.map((row) => row.cells[index]?.trim() ?? '');
    if (!cells.some(Boolean)) return field;
    return bookingFieldOf(cells.every((cell) => TIME_OF_DAY.test(cell)) ? `${end} time` : end);
  };
  const given = usedColumns(table).map((index) => {
    const header = headerAt(table, index);
    return fieldAt(options.targetOf(header, index) ?? header, index);
  });
  // Beside an arrival, a "Date" is more likely when it was booked.
  const lacksDay = given.includes('from_time') && !given.includes('from');
  return (name, index) => (lacksDay && DAY.test(folded(name)) ? 'from' : fieldAt(name, index));
}

export function bookingColumns(table: Table, options: ColumnOptions, money: Money): Vocabulary {
  const fieldAt = fieldsIn(table, options);
  const riskOf = (header: string): string | undefined =>
    RISKS.find(([words]) => words.test(folded(header)))?.[1];
  return {
    meaningOf(name, { header, index }) {
      const field = fieldAt(name, index);
      if (field && FIELDS[field] === 'money') money.requireOwnIn(header);
      return field && { field, kind: FIELDS[field] };
    },
    riskOf,
    adviceOn: (header) =>
      `Say what it holds with --map "${header}=FIELD", or leave it out with --ignore "${header}".` +
      (riskOf(header) ? '' : ' Once the others are settled, --ignore-unknown leaves out the rest.'),
  };
}
