import { Problem } from '../platform/index.js';

/** A workbook counts as it is unpacked. */
export const MAX_FILE_BYTES = 64 * 1024 * 1024;
export const MAX_ROWS = 250_000;
/** Those with a header or a value. */
export const MAX_COLUMNS = 5000;
export const EXCEL_COLUMNS = 16_384;
export const MAX_NEW_CATEGORIES = 5000;
export const MAX_BOOKINGS = 10_000;
export const MAX_LISTED_FAULTS = 10_000;

export function tooLarge(): Problem {
  const limits = `${MAX_FILE_BYTES / 1024 / 1024} MiB and ${MAX_ROWS.toLocaleString('en')} rows`;
  return new Problem(
    'import_too_large',
    `An import takes at most ${limits}, and a workbook counts as it is unpacked. Split the file.`,
  );
}

export function tooManyBookings(): Problem {
  return new Problem(
    'import_too_large',
    `An import takes at most ${MAX_BOOKINGS.toLocaleString('en')} bookings. Split the file.`,
  );
}

export function tooWide(): Problem {
  const limit = `${MAX_COLUMNS.toLocaleString('en')} columns that have a header or a value`;
  return new Problem(
    'import_too_large',
    `An import takes at most ${limit}. Split the file by columns, with the SKU in each part.`,
  );
}

/** The whole file. One that is too large is refused unread if its size is known, and else as it passes the limit. */
export async function readWithinLimit(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  announcedBytes = 0,
): Promise<Buffer> {
  if (announcedBytes > MAX_FILE_BYTES) throw tooLarge();
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw tooLarge();
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
