import { extension as extensionOf, lookup } from 'mime-types';
import { isAscii } from 'node:buffer';
import { hasSvgRoot, looksLikeText } from './text.js';

export interface ContentType {
  readonly type: string;
  readonly extension: string | null;
}

/** Enough for every signature, and for the first entries of a ZIP-based document. */
export const SNIFFED_BYTES = 64 * 1024;

interface Signature {
  readonly ext: string;
  readonly mime: string;
}

const UNKNOWN = 'application/octet-stream';
const SVG = 'image/svg+xml';
const TEXT_TYPE = /^text\/|[/+](xml|json|yaml|toml)$|^application\/(javascript|(x-)?sql|x-sh|x-subrip)$/;
const MEDIA_TYPE = /^(image|audio|video)\//;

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
  const claimed = { type: typeOfExtension(given), extension: given };
  const isText = looksLikeText(head);
  const found = await signatureOf(head, isText);

  // SVG is the one text format that counts as an image, so its extension alone proves nothing.
  if (isText && isTextType(claimed.type) && claimed.type !== SVG && found?.ext !== 'pdf') return claimed;
  if (isText && hasSvgRoot(head)) return { type: SVG, extension: 'svg' };
  if (found?.mime === claimed.type) return claimed;
  if (found?.ext === 'cfb' && COMPOUND_FILES.has(given ?? '')) return claimed;

  const { supportedExtensions } = await import('file-type');
  const isBelied = given === 'svg' || supportedExtensions.has(given === 'jpeg' ? 'jpg' : (given ?? ''));
  if (!found) {
    const [type, plain] = isText ? ['text/plain', 'txt'] : [UNKNOWN, 'bin'];
    return { type, extension: isBelied ? plain : given };
  }
  const mayKeep = CONTAINERS.has(found.mime) && !isBelied;
  return { type: found.mime.replace(/;.*/, ''), extension: (mayKeep ? given : null) ?? found.ext };
}

async function signatureOf(head: Buffer, isText: boolean): Promise<Signature | undefined> {
  const { fileTypeFromBuffer } = await import('file-type');
  const found = await fileTypeFromBuffer(head);
  if (!found) return LONG_HEADED.find(({ start }) => start.test(head.toString('hex', 0, 8)));
  // A list that begins with "BMW" has the signature of a bitmap, and one with "GIFTS" that of a GIF.
  const isCoincidence = isText && isAscii(head.subarray(0, 2)) && MEDIA_TYPE.test(found.mime);
  return isCoincidence ? undefined : found;
}
