import type { FetchOptions, QuerySerializerOptions } from 'openapi-fetch';
import { api, dataOf } from '../../api/client';
import type { paths } from '../../api/schema';
import type { Schema } from '../../api/types';
import type { Subject } from './subjects';

export type Preview = Schema<'ImportPreview'> | Schema<'BookingImportPreview'>;
export type Report = Schema<'ImportReport'> | Schema<'BookingImportReport'>;
export type SheetColumn = Schema<'ImportColumn'>;

/** A chosen file as it then was, so that what is imported is what was previewed. */
export interface Sheet {
  /** New for each choice, also of the same file. */
  id: number;
  subject: Subject;
  name: string;
  content: Blob;
}

/** What the user has said about a file. Whatever is left open, the importer works out. */
export interface Options {
  /** By `keyOf` a column: its field, or `IGNORE`. */
  columns: Record<string, string>;
  reading: Omit<
    NonNullable<SheetRequest['params']>['query'] & object,
    'map' | 'ignore' | 'dry_run' | 'images'
  >;
}

export const IGNORE = 'ignore';

/** A header still names its column after others have moved. Only one that isn't unique goes by its place. */
export function keyOf({ header, position }: SheetColumn, columns: SheetColumn[]): string {
  const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const namesakes = columns.filter((other) => bare(other.header) === bare(header));
  return namesakes.length > 1 ? `#${position}` : header.replace(/\s+/g, ' ');
}

/** Forgets the choices for columns that a mended file no longer has, and returns the options that remain. */
export async function previewSheet(sheet: Sheet, options: Options): Promise<[Preview, Options]> {
  const preview = await dataOf<Preview>(
    api.POST(`/api/${sheet.subject}/import/preview`, requestFor(sheet, options)),
  );
  const keys = preview.columns.map((column) => keyOf(column, preview.columns));
  const kept = Object.entries(options.columns).filter(([key]) => keys.includes(key));
  return kept.length === Object.keys(options.columns).length
    ? [preview, options]
    : previewSheet(sheet, { ...options, columns: Object.fromEntries(kept) });
}

export function importSheet(sheet: Sheet, options: Options, images?: true): Promise<Report> {
  return dataOf<Report>(api.POST(`/api/${sheet.subject}/import`, requestFor(sheet, options, images)));
}

type SheetRequest = Pick<FetchOptions<paths['/api/products/import']['post']>, 'params' | 'body'> & {
  querySerializer: QuerySerializerOptions;
  bodySerializer: () => FormData;
};

function requestFor({ name, content }: Sheet, { columns, reading }: Options, images?: true): SheetRequest {
  const choices = Object.entries(columns);
  const map = choices.flatMap(([key, field]) => (field === IGNORE ? [] : `${key}=${field}`));
  const ignore = choices.flatMap(([key, field]) => (field === IGNORE ? key : []));
  const form = new FormData();
  form.set('file', content, name);
  return {
    params: { query: { ...reading, map, ignore, images } },
    // A header may have a comma in it.
    querySerializer: { array: { style: 'form', explode: true } },
    body: { file: name },
    bodySerializer: () => form,
  };
}
