import { extension as extensionOf, lookup } from 'mime-types';
import { isAscii } from 'node:buffer';
import { ALSO_NAMED, ALWAYS_SIGNED, NEUTRAL, PERHAPS_NAMED, SOMETIMES_TEXT, UNSIGNED } from './extensions.js';
import { hasSvgRoot, looksLikeText } from './text.js';

export interface ContentType {
  readonly type: string;
  readonly extension: string | null;
  /** The extensions that the content bears out, where that isn't just the one it keeps. */
  readonly provenAs?: readonly string[];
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

/** Other formats are built on these or start as they do, so an extension that names no known type may be right. */
const BASE_TYPE = /[/-](sqlite3|elf|mach-binary|msdownload|tar|xz|bzip2|zstd|lz4|compressed|tiff|stl)$/;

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
  if (given === null)
    return found ? contentOf(found) : { type: isText ? 'text/plain' : UNKNOWN, extension: null };
  if (found?.ext === 'cfb' && COMPOUND_FILES.has(given)) return claimed;

  const { supportedExtensions } = await import('file-type');
  const isSigned = ALWAYS_SIGNED.has(given) || supportedExtensions.has(given);
  return found ? withSignature(found, given, isSigned) : withoutSignature(head, isText, given, isSigned);
}

/** `isSigned` is whether the format that `given` names has a signature of its own. */
function withSignature(found: Signature, given: string, isSigned: boolean): ContentType {
  const own = contentOf(found);
  if (CONTAINERS.has(found.mime) && !isSigned) return { ...own, extension: given };
  if (ALSO_NAMED[found.ext]?.has(given)) return { ...own, extension: given, provenAs: [given, found.ext] };
  const mayStay =
    NEUTRAL.has(given) ||
    PERHAPS_NAMED[found.ext]?.has(given) ||
    (BASE_TYPE.test(found.mime) && !isSigned && typeOfExtension(given) === UNKNOWN);
  return mayStay ? { ...own, extension: given, provenAs: [found.ext] } : own;
}

function withoutSignature(head: Buffer, isText: boolean, given: string, isSigned: boolean): ContentType {
  const [type, plain] = isText ? ['text/plain', 'txt'] : [UNKNOWN, 'bin'];
  if (!isSigned || (UNSIGNED.has(given) && !isText)) return { type, extension: given };
  const preamble = given === 'pdf' ? beforePdfHeader(head) : undefined;
  if (preamble?.trim() === '') return { type: 'application/pdf', extension: given };
  const isBelied =
    preamble === undefined && (ALWAYS_SIGNED.has(given) || (isText && !SOMETIMES_TEXT.has(given)));
  return isBelied ? { type, extension: plain } : { type, extension: given, provenAs: [] };
}

/** Readers look for the header in the first 1,024 bytes. */
function beforePdfHeader(head: Buffer): string | undefined {
  return /^(.*?)%PDF-\d/s.exec(head.toString('utf8', 0, 1024))?.[1];
}

function contentOf({ mime, ext }: Signature): ContentType {
  return { type: mime.replace(/;.*/, ''), extension: ext };
}

async function signatureOf(head: Buffer, isText: boolean): Promise<Signature | undefined> {
  const { fileTypeFromBuffer } = await import('file-type');
  const found = await fileTypeFromBuffer(head);
  if (!found) return LONG_HEADED.find(({ start }) => start.test(head.toString('hex', 0, 8)));
  // A list that begins with "BMW" has the signature of a bitmap, and one with "GIFTS" that of a GIF.
  const isCoincidence = isText && isAscii(head.subarray(0, 2)) && MEDIA_TYPE.test(found.mime);
  return isCoincidence ? undefined : found;
}
