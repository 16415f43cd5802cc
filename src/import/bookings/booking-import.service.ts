import { Injectable } from '@nestjs/common';
import { Temporal } from 'temporal-polyfill';
import { StockService } from '../../catalog/index.js';
import { NewOrderDto, OrderActionsService, StaffOrdersService } from '../../orders/index.js';
import {
  type Actor,
  Database,
  type FieldError,
  invalid,
  isProblem,
  type Moment,
  moneyText,
  PlatformSettings,
  type ReportProgress,
  slugOf,
  validate,
} from '../../platform/index.js';
import { causesOf, quoted } from '../faults.js';
import type { ReadingOptions } from '../import.dto.js';
import { outlineOf, readingOf } from '../reading/columns.js';
import { Money } from '../values/money.js';
import { BookableNames } from './bookable-names.js';
import type { BookingImportPreview, BookingImportReport } from './booking-import.view.js';
import { type BookingRow, type BookingSheet, readBookings } from './booking-rows.js';
import * as queries from './bookings.queries.js';
import type { Bookable, ImportedBooking } from './bookings.queries.js';

type Counts = Pick<BookingImportReport, 'created' | 'updated' | 'unchanged'>;

interface Wanted {
  readonly row: BookingRow;
  readonly product: Bookable;
}

/** An order's fields, as a file's columns call them. */
const COLUMNS: Partial<Record<string, string>> = {
  product_id: 'product',
  single_item_id: 'product',
  quantity: 'product',
  price: 'total',
  staff_note: 'note',
};

/** Turns the bookings that a shop brings along into staff orders, all or none. */
@Injectable()
export class BookingImportService {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly orders: StaffOrdersService,
    private readonly actions: OrderActionsService,
    private readonly settings: PlatformSettings,
  ) {}

  async import(
    file: Buffer,
    options: ReadingOptions,
    actor: Actor,
    onProgress?: ReportProgress,
  ): Promise<BookingImportReport> {
    const [sheet, isDryRun] = [await this.read(file, options), options.dry_run ?? false];
    const counts = await this.run(sheet, isDryRun, actor, onProgress);
    return { ...counts, errors: [], dry_run: isDryRun, ...readingOf(sheet.columns) };
  }

  /** A dry run that tells of a file's columns and faults together. */
  async preview(file: Buffer, options: ReadingOptions, actor: Actor): Promise<BookingImportPreview> {
    const sheet = await this.read(file, options);
    const counts = await this.run(sheet, true, actor).catch((error: unknown) => {
      if (isProblem(error, 'import_refused')) return { created: 0, updated: 0, unchanged: 0 };
      throw error;
    });
    return {
      ...counts,
      errors: sheet.columns.faults.list(),
      ...readingOf(sheet.columns),
      columns: outlineOf(sheet.columns),
    };
  }

  private read(file: Buffer, options: ReadingOptions): Promise<BookingSheet> {
    return readBookings(file, options, {
      money: new Money(this.settings.SHOP_CURRENCY),
      timeZone: this.settings.SHOP_TIME_ZONE,
    });
  }

  private async run(
    sheet: BookingSheet,
    isDryRun: boolean,
    actor: Actor,
    onProgress?: ReportProgress,
  ): Promise<Counts> {
    const { faults, hasFaultyColumn } = sheet.columns;
    if (hasFaultyColumn) faults.throwIfAny();
    const names = new BookableNames(await this.db.query(queries.bookables));

    const work = async (): Promise<Counts> => {
      await this.db.lock('import bookings');
      const known = await this.db.query(
        queries.importedBefore,
        sheet.rows.map(({ key }) => key),
      );
      const earlier = new Map(known.map((booking) => [booking.reference, booking]));
      // They are noted at the end, as a transaction may run twice.
      const failures: [row: BookingRow, error: unknown][] = [];
      const wanted: Wanted[] = [];
      for (const row of sheet.rows) {
        const before = earlier.get(row.key);
        try {
          if (before) requireSameGuest(row, before);
          else wanted.push({ row, product: names.find(row.product) });
        } catch (error) {
          failures.push([row, error]);
        }
      }
      await this.stock.lock([...new Set(wanted.map(({ product }) => product.poolId ?? product.id))]);
      for (const [done, booking] of wanted.sort(inTurn).entries()) {
        await this.db
          .savepoint(() => this.book(booking, actor))
          .catch((error: unknown) => {
            causesOf(error, 'product');
            failures.push([booking.row, error]);
          });
        onProgress?.(done + 1, wanted.length);
      }

      for (const [row, error] of failures) faults.note(row.number, 'product', error);
      faults.throwIfAny();
      warnOf(sheet, wanted, earlier);
      return { created: wanted.length, updated: 0, unchanged: earlier.size };
    };
    return this.db.transaction(() => (isDryRun ? this.db.rehearse(work) : work()), { patient: true });
  }

  private async book({ row, product }: Wanted, actor: Actor): Promise<void> {
    const { reference, quantity, name, email, phone, guests, total, paid, note } = row;
    const [from, until] = [row.from, row.until].map((moment) =>
      String(product.isByHour ? moment : withoutMidnight(moment)),
    );
    const place = product.poolId
      ? { product_id: product.poolId, single_item_id: product.id }
      : { product_id: product.id };
    const each = { guests: guests && Math.ceil(guests / quantity), price: total && total / quantity };
    const request = {
      items: [{ ...place, from, until, quantity, ...each }],
      ...{ name, email, phone, notify: false },
      staff_note: [reference === undefined ? 'Imported.' : `Imported, with the reference ${reference}.`, note]
        .filter(Boolean)
        .join('\n'),
    };
    try {
      const order = await this.orders.create(validate(NewOrderDto, request), actor, {
        isAllIn: total !== undefined,
      });
      if (paid && paid > order.total)
        throw invalid('paid', `must be at most the total of ${moneyText(order.total, order.currency)}`);
      if (paid)
        await this.actions.pay(
          order.id,
          { amount: paid, note: 'Paid before the import', notify: false },
          actor,
        );
      await this.db.query(queries.noteImported, row.key, order.id, row.digest);
    } catch (error) {
      const causes = isProblem(error) ? (error.extras.errors as FieldError[] | undefined) : undefined;
      for (const cause of causes ?? []) cause.field = cause.field.replace(/^items\.0\.?/, '');
      for (const cause of causes ?? []) cause.field = COLUMNS[cause.field] ?? cause.field;
      throw error;
    }
  }
}

/** Two lists may both count from 1, and the second one's bookings must not pass for imported. */
function requireSameGuest(row: BookingRow, { digest, number, name, email }: ImportedBooking): void {
  const wordsOf = (text: string): string[] => slugOf(text).split('-');
  const isOther = name && row.name && !wordsOf(row.name).some((word) => wordsOf(name).includes(word));
  if (!isOther || digest === row.digest || (email && email === row.email)) return;
  throw invalid(
    'reference',
    `is that of order ${number}, for ${quoted(name)}. If this is another booking, give it another reference. If not, take the row out`,
  );
}

function warnOf(
  { rows, columns: { warnings } }: BookingSheet,
  wanted: readonly Wanted[],
  earlier: ReadonlyMap<string, ImportedBooking>,
): void {
  for (const { row, product } of wanted)
    if (product.isByHour && [row.from, row.until].some((moment) => moment instanceof Temporal.PlainDate))
      warnings.add(
        'changed',
        { row: row.number },
        `${product.name} is booked by the hour, so a date with no time is taken as the start of that day.`,
      );
  for (const { key, digest, number: row } of rows) {
    const before = earlier.get(key);
    if (before && before.digest !== digest)
      warnings.add(
        'differs',
        { row },
        `It said something else when it became order ${before.number}, which stays as it is.`,
      );
  }
}

/** Those that name their room go first. The rest go by arrival, in which order a pool needs the fewest rooms. */
function inTurn(one: Wanted, other: Wanted): number {
  const [first, second] = [String(one.row.from), String(other.row.from)];
  return (
    Number(other.product.poolId !== null) - Number(one.product.poolId !== null) ||
    Number(first > second) - Number(first < second)
  );
}

/** Many programs write a date with the time 00:00, and a stay then begins at its check-in. */
function withoutMidnight(moment: Moment): Moment {
  return moment instanceof Temporal.PlainDateTime && moment.toPlainTime().equals('00:00')
    ? moment.toPlainDate()
    : moment;
}
