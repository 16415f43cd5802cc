import { stringify } from 'csv-stringify/sync';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ok, refused } from './client.js';
import { scratchFolder } from './test-run.js';

export const csv = (...lines) => `${lines.join('\n')}\n`;

/** As Excel on a Western European Windows saves it. */
export const windows1252 = (text) =>
  Buffer.from(text.replaceAll('€', '\x80').replaceAll('–', '\x96'), 'latin1');

/** Writes a file into a new folder, or into `folder`, and returns its path. */
export function saved(name, content, folder = scratchFolder()) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

/** A CSV file of rows that name their columns, for a format that has dozens of them. */
export function sparseCsv(headers, ...rows) {
  return stringify(rows, { header: true, columns: headers.map((key) => ({ key })) });
}

/** A report's warnings, each as `[row, code]`. */
export const warningsIn = ({ warnings }) => warnings.map(({ row, code }) => [row, code]);

export function importsOf(shop, subject = 'products') {
  const send = (file, options = '') =>
    shop.admin.post(`/api/${subject}/import?${new URLSearchParams(options)}`, file, {
      'content-type': 'text/csv',
    });
  const find = async (key) => (await shop.sql('SELECT id FROM products WHERE $1 IN (sku, slug)', [key]))[0];

  return {
    send,
    find,
    /** The counts of an import that has to succeed. */
    async imported(file, options) {
      const { created, updated, unchanged } = await ok(send(file, options));
      return { created, updated, unchanged };
    },
    /** The faults of a file that has to be refused, each as `[row, column, message]`. */
    async faultsOf(file, options) {
      const { errors } = await refused(send(file, options), 422, 'import_refused');
      return errors.map(({ row, column, message }) => [row, column, message]);
    },
    /** A product's changes of stock, newest first. */
    ledgerOf: async ({ id }) =>
      (await ok(shop.admin.get(`/api/products/${id}/stock`))).data.map(({ change }) => change),
    /** The product with this SKU or slug, as an admin reads it. */
    read: async (key) => ok(shop.admin.get(`/api/products/${(await find(key)).id}`)),
  };
}

export const counts = (created, updated, unchanged) => ({ created, updated, unchanged });

export const fault = (row, column, words) => [row, column, expect.stringContaining(words)];
