import { type FieldError, isProblem, Problem } from '../platform/index.js';
import type { Fault } from './import.view.js';
import { MAX_LISTED_FAULTS } from './limits.js';

/** Why one cell, header or row can't be taken. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
}

/** A cell's text inside a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text);
}

export function refusal(errors: Fault[], count = errors.length): Problem {
  const [first] = errors;
  const others = count > 1 ? ` There are ${count} faults in all.` : '';
  const detail = `Nothing was imported. ${first ? describeFault(first) : ''}${others}`;
  return new Problem('import_refused', detail, { created: 0, updated: 0, unchanged: 0, errors });
}

/** For a fault after which nothing more can be read. */
export function fileRefusal(message: string, row: number | null = null): Problem {
  return refusal([{ row, column: null, field: 'file', message }]);
}

export function describeFault({ row, column, message }: Omit<Fault, 'field'>): string {
  if (row === null) return message;
  return `Row ${row}${column === null ? '' : `, column ${column}`}: ${message}`;
}

/** Gathers what is wrong with a file, so that all of it can be mended in one go. */
export class Faults {
  private readonly listed: Fault[] = [];
  private count = 0;

  /** `headers` gives each field's column, as the file spells it. */
  constructor(private readonly headers: ReadonlyMap<string, string>) {}

  add(row: number, field: string | null, message: string, column = field && this.headers.get(field)): void {
    if (++this.count > MAX_LISTED_FAULTS) return;
    this.listed.push({ row, column: column ?? field, field: field ?? 'file', message });
  }

  /** Notes a refusal by the reader or by the catalogue's rules. Any other error is ours, and is thrown on. */
  note(row: number, field: string, error: unknown, column?: string): void {
    for (const cause of causesOf(error, field)) this.add(row, cause.field, cause.message, column);
  }

  /** As many as are listed, by row. */
  list(): Fault[] {
    return this.listed.toSorted((a, b) => Number(a.row) - Number(b.row));
  }

  throwIfAny(): void {
    if (this.count > 0) throw refusal(this.list(), this.count);
  }
}

/** A refusal as whole sentences, each under the field that a column would have. */
export function causesOf(error: unknown, fallbackField: string): FieldError[] {
  if (error instanceof Unreadable) return [{ field: fallbackField, message: error.message }];
  if (!isProblem(error) || error.status >= 500) throw error;
  const errors = error.extras.errors as FieldError[] | undefined;
  if (!errors) return [{ field: fallbackField, message: error.detail }];
  return errors.map(({ field, message }) => ({
    field: field === 'id' && error.code !== 'validation_failed' ? fallbackField : columnField(field),
    message: error.code === 'validation_failed' ? `${field} ${message}.` : message,
  }));
}

function columnField(field: string): string {
  return field
    .replace(/^category_ids.*/, 'category')
    .replace(/^meta\..*/, 'meta')
    .replace(/^properties\./, 'property:');
}
