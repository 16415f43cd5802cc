export const ASSETS = 'assets/';

// S3 takes keys of up to 1,024 bytes.
const MAX_BYTES = 900;

/** The key of an asset's path. Null unless each part is a plain, visible name, so that none leaves the folder. */
export function assetKey(path: string): string | null {
  const isPlain = path.split('/').every((part) => /^[^.\\\p{Cc}][^\\\p{Cc}]*$/u.test(part));
  return isPlain && Buffer.byteLength(path) <= MAX_BYTES ? ASSETS + path : null;
}
