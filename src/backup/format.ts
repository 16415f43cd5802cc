import { z } from 'zod';

/**
 * A backup is a folder:
 *
 *     backup.json     the manifest
 *     database/       a file for each table: gzip, with each row's text as a JSON string on a line
 *     storage/        stored objects, under their keys
 *     SHA256SUMS      of all these, as sha256sum writes it. It comes last, so a backup that has it is finished
 */
export const MANIFEST = 'backup.json';
export const CHECKSUMS = 'SHA256SUMS';
export const DATABASE = 'database/';
export const STORAGE = 'storage/';

/** Every later release must read this format. */
export const FORMAT = 1;

export const Manifest = z.object({
  format: z.literal(FORMAT),
  holdfast: z.string(),
  takenAt: z.string(),
  migrations: z.array(z.string()),
  ownMigrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.string(), rows: z.number() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
export type Manifest = z.output<typeof Manifest>;

/** By the names in a folder. */
export function isUnfinished(names: readonly string[]): boolean {
  const parts = [MANIFEST, DATABASE, STORAGE].map((part) => part.replace('/', ''));
  return names.length > 0 && names.every((name) => parts.includes(name));
}

export function tableFile(table: string): string {
  return `${DATABASE}${encodeURIComponent(table)}.gz`;
}

export function checksumsText(checksums: ReadonlyMap<string, string>): string {
  return [...checksums].map(([file, checksum]) => `${checksum}  ${file}\n`).join('');
}

/** By file. A line that is no checksum and path gives its number instead. */
export function parseChecksums(text: string): Map<string, string> | { badLine: number } {
  const checksums = new Map<string, string>();
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (line === '') continue;
    const [, checksum, file] = /^([0-9a-f]{64}) [ *](.+)$/s.exec(line) ?? [];
    if (!checksum || !file || /(^|[/\\])\.{0,2}([/\\]|$)/.test(file)) return { badLine: index + 1 };
    checksums.set(file, checksum);
  }
  return checksums;
}
