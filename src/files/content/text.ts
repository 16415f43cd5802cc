import { TextDecoder } from 'node:util';

/** What XML allows before its root: space, declarations, comments, and a doctype that may define entities. */
const PROLOG = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(\[.*?\]\s*)?>/gisy;

const UTF16_BY_MARK: Record<string, string | undefined> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** In any encoding: UTF-16 has its byte-order mark, and the others have next to no control characters. */
export function looksLikeText(head: Buffer): boolean {
  return utf16Of(head) !== undefined || !head.some((byte) => byte < 0x08 || (byte > 0x0d && byte < 0x1a));
}

export function hasSvgRoot(head: Buffer): boolean {
  const text = new TextDecoder(utf16Of(head)).decode(head);
  return /^<([\w.-]+:)?svg[\s/>]/.test(text.replace(PROLOG, ''));
}

function utf16Of(head: Buffer): string | undefined {
  return UTF16_BY_MARK[head.toString('hex', 0, 2)];
}
