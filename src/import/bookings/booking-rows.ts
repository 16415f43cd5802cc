/** From a file to bookings with checked values. Nothing here touches the database. */
import { createHash } from 'node:crypto';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { Email, invalid, line, type Moment, Quantity, slugOf, validate } from '../../platform/index.js';
import { quoted, Unreadable } from '../faults.js';
import type { ReadingOptions } from '../import.dto.js';
import { MAX_BOOKINGS, tooManyBookings } from '../limits.js';
import { readTable } from '../read-table.js';
import { CellReaders, type Locale } from '../reading/cell-readers.js';
import { ColumnOptions, type Columns, columnsOf } from '../reading/columns.js';
import { forEachEntry } from '../reading/rows.js';
import { BOOKING_FIELDS, bookingColumns, bookingFieldOf } from './booking-columns.js';

const When = z.custom<Moment>((value) => value !== undefined, 'is required');

const BookingValues = z.object({
  reference: line(200).optional(),
  product: line(),
  from: When,
  from_time: z.string().optional(),
  until: When.optional(),
  until_time: z.string().optional(),
  nights: z.int().min(1).max(3660).optional(),
  quantity: Quantity.default(1),
  name: line().optional(),
  first_name: line().optional(),
  email: Email.optional(),
  phone: line(64).optional(),
  guests: Quantity.optional(),
  adults: z.int().min(0).optional(),
  children: z.int().min(0).optional(),
  total: z.int().optional(),
  paid: z.int().optional(),
  note: z.string().max(1500).optional(),
});

export interface BookingRow extends z.output<typeof BookingValues> {
  readonly number: number;
  readonly until: Moment;
  /** What a second run knows it by: its reference, or else who booked what. */
  readonly key: string;
  readonly digest: string;
}

export interface BookingSheet {
  readonly columns: Columns;
  /** Those that could be read. */
  readonly rows: readonly BookingRow[];
}

export async function readBookings(
  file: Buffer,
  options: ReadingOptions,
  locale: Locale,
): Promise<BookingSheet> {
  const isField = (name: string): boolean => bookingFieldOf(name) !== undefined;
  const choices = new ColumnOptions(options, isField, BOOKING_FIELDS);
  const table = await readTable(file, options, {
    examples: 'product, from or until',
    countKnown: (cells) => choices.countKnown(cells, isField),
  });
  if (table.rows.length > MAX_BOOKINGS) throw tooManyBookings();
  const columns = await columnsOf(table, choices, bookingColumns(table, choices, locale.money));
  const { read, faults, warnings } = columns;
  const lacking = [['product'], ['from'], ['until', 'nights', 'until_time']].filter(
    (any) => !read.some(({ field }) => any.includes(field)),
  );
  for (const [field] of lacking)
    faults.add(table.header.number, null, `The file has no column for ${field ?? ''}.`);
  if (lacking.length > 0) return { columns, rows: [] };

  const readers = await CellReaders.of(columns, options, locale);
  const readable = read.map((column) => ({ field: column.field, read: readers.of(column) }));
  const [rows, firstUses] = [[] as BookingRow[], new Map<string, number>()];
  await forEachEntry(columns, (row) => {
    const given: Record<string, unknown> = {};
    const attempt = (field: string, step: () => unknown): boolean => {
      try {
        step();
        return true;
      } catch (error) {
        faults.note(row.number, field, error);
        return false;
      }
    };
    const isRead = readable
      .map(({ field, read }) => attempt(field, () => (given[field] = read(row) ?? undefined)))
      .every(Boolean);
    if (typeof given.email === 'string' && !given.email.includes('@')) {
      warnings.add(
        'left_out',
        { row: row.number },
        `${quoted(given.email)} is left out, since it is no email address.`,
      );
      given.email = undefined;
    }
    if (isRead)
      attempt('reference', () => rows.push(bookingOf(row.number, validate(BookingValues, given), firstUses)));
  });
  return { columns, rows };
}

function bookingOf(
  number: number,
  values: z.output<typeof BookingValues>,
  firstUses: Map<string, number>,
): BookingRow {
  const { reference, product, quantity, email, adults, children, total, paid } = values;
  const [from, until] = [at(values.from, values.from_time), at(endOf(values), values.until_time)];
  const name = [values.first_name, values.name].filter(Boolean).join(' ') || undefined;
  const guests = values.guests ?? ((adults ?? 0) + (children ?? 0) || undefined);
  if (total && total % quantity !== 0)
    throw invalid(
      'total',
      `must divide evenly among the ${quantity} that are booked. Give each a row of its own`,
    );
  const who = [product, from, until, name, email].map((part) =>
    slugOf(String(part ?? '').replace('T00:00:00', '')),
  );
  // Two rows with no reference that read alike are two bookings.
  let key = reference ?? digestOf(who);
  if (reference === undefined) {
    const count = (firstUses.get(key) ?? 0) + 1;
    firstUses.set(key, count);
    key = `${key}/${count}`;
  } else if (firstUses.has(key)) {
    throw new Unreadable(
      `Row ${firstUses.get(key) ?? ''} has the reference ${quoted(key)} too. If that is right, tell them apart, as with /1 and /2.`,
    );
  } else firstUses.set(key, number);
  return {
    ...values,
    number,
    from,
    until,
    name,
    guests,
    key,
    digest: digestOf([...who, quantity, guests, total, paid]),
  };
}

function digestOf(values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('base64url').slice(0, 22);
}

function dateOf(moment: Moment): Temporal.PlainDate {
  return Temporal.PlainDate.from(String(moment).slice(0, 10));
}

function at(moment: Moment, time: string | undefined): Moment {
  return time ? dateOf(moment).toPlainDateTime(time) : moment;
}

/** Where a row has both, the nights bear out how its dates were read. */
function endOf({ from, until, until_time, nights }: z.output<typeof BookingValues>): Moment {
  const counted = nights === undefined ? undefined : dateOf(from).add({ days: nights });
  const end = until ?? counted ?? (until_time && dateOf(from));
  if (!end) throw invalid('until', 'is required');
  if (counted && !dateOf(end).equals(counted))
    throw invalid(
      'nights',
      `must agree with the dates, which are read as ${String(from)} and ${String(end)}`,
    );
  return end;
}
