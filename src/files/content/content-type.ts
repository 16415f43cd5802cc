import { extension as extensionOf, lookup } from 'mime-types';

export interface ContentType {
  readonly type: string;
  readonly extension: string | null;
}

/** Enough for every signature, and for the first entries of a ZIP-based document. */
export const SNIFFED_BYTES = 64 * 1024;

const UNKNOWN = 'application/octet-stream';
const SVG = 'image/svg+xml';
const TEXT_TYPE = /^text\/|[/+](xml|json|yaml|toml)$|^application\/(javascript|(x-)?sql|x-sh|x-subrip)$/;

/** Many formats are one of these inside, so their own extension stays. */
const CONTAINERS = new Set(['application/zip', 'application/gzip', 'application/x-cfb', 'application/xml']);

/** Old Office files all have one signature. */
const COMPOUND_FILES = new Set(['doc', 'xls', 'ppt', 'msg']);

/** file-type gives up on these if a directory, a colour profile or cover art takes it past what is sniffed. */
const LONG_HEADED = [
  { start: /^(49492a00|4d4d002a)/, ext: 'tif', mime: 'image/tiff' },
  { start: /^89504e470d0a1a0a/, ext: 'png', mime: 'image/png' },
  { start: /^4944330[234]/, ext: 'mp3', mime: 'audio/mpeg' },
  { start: /^504b0304/, ext: 'zip', mime: 'application/zip' },
];

export function isTextType(type: string): boolean {
  return TEXT_TYPE.test(type);
}

export function isImage(type: string): boolean {
  return type.startsWith('image/');
}

/** An image that is made of pixels. */
export function isRaster(type: string): boolean {
  return isImage(type) && type !== SVG;
}

export function typeOfExtension(extension: string | null): string {
  return (extension !== null && lookup(extension)) || UNKNOWN;
}

/** Null for a type that says nothing. */
export function extensionOfType(type?: string | null): string | null {
  return (type && type !== UNKNOWN && extensionOf(type)) || null;
}

/** What a file is, from its first bytes. The extension that it came with stays unless the content belies it. */
export async function sniff(head: Buffer, given: string | null): Promise<ContentType> {
  const { fileTypeFromBuffer, supportedExtensions } = await import('file-type');
  const found = (await fileTypeFromBuffer(head)) ?? byFirstBytes(head);
  const claimed = { type: typeOfExtension(given), extension: given };
  const isText = looksLikeText(head);

  // A list that begins with "BMW" has the signature of a bitmap.
  if (isText && isTextType(claimed.type) && found?.ext !== 'pdf') return claimed;
  if (found?.mime === claimed.type) return claimed;
  if (found?.ext === 'cfb' && COMPOUND_FILES.has(given ?? '')) return claimed;
  if (isText && /^\s*(<[?!][^>]*>\s*)*<svg[\s>]/.test(head.toString('utf8', 0, 2048))) {
    return { type: SVG, extension: 'svg' };
  }

  const isBelied = given !== null && supportedExtensions.has(given === 'jpeg' ? 'jpg' : given);
  if (!found) {
    const [type, plain] = isText ? ['text/plain', 'txt'] : [UNKNOWN, 'bin'];
    return { type, extension: isBelied ? plain : given };
  }
  const mayKeep = CONTAINERS.has(found.mime) && !isBelied;
  return { type: found.mime.replace(/;.*/, ''), extension: (mayKeep ? given : null) ?? found.ext };
}

function byFirstBytes(head: Buffer): { ext: string; mime: string } | undefined {
  return LONG_HEADED.find(({ start }) => start.test(head.toString('hex', 0, 8)));
}

/** In any encoding: UTF-16 has its byte-order mark, and the others have next to no control characters. */
function looksLikeText(head: Buffer): boolean {
  if (['fffe', 'feff'].includes(head.toString('hex', 0, 2))) return true;
  return !head.some((byte) => byte < 0x08 || (byte > 0x0d && byte < 0x1a));
}
