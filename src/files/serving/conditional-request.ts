import type { IncomingHttpHeaders } from 'node:http';
import parseRange from 'range-parser';
import { namesTag } from '../../platform/index.js';
import type { ByteRange } from '../storage/storage.js';
import type { ContentFacts } from './content.js';

/** Whether the client's copy is current. `If-None-Match` outranks the date (RFC 9110). */
export function isCurrent(
  headers: IncomingHttpHeaders,
  { etag, modifiedAt, audience }: ContentFacts,
): boolean {
  const { 'if-none-match': tags, 'if-modified-since': since } = headers;
  if (tags !== undefined) return namesTag(tags, etag);
  // The copies for two audiences have one date, so it can't tell which of them the client has.
  return since !== undefined && !audience && modifiedAt.getTime() < Date.parse(since) + 1000;
}

/** Undefined for the whole content, which also answers a malformed range, a stale one, and several at once. */
export function rangeOf(
  { range, 'if-range': condition }: IncomingHttpHeaders,
  { size, etag, modifiedAt, audience }: ContentFacts,
): ByteRange | 'unsatisfiable' | undefined {
  if (range === undefined || !/^bytes=\s*(\d+-\d*|-\d+)(\s*,\s*(\d+-\d*|-\d+))*$/i.test(range))
    return undefined;
  const isSame = condition === `"${etag}"` || (!audience && condition === modifiedAt.toUTCString());
  if (condition !== undefined && !isSame) return undefined;
  // A suffix that is longer than the content means all of it, which the parser would refuse.
  const clamped = range.replace(
    /(?<=[=,]\s*)-(\d+)/g,
    (_, last: string) => `-${Math.min(Number(last), size)}`,
  );
  const ranges = parseRange(size, clamped, { combine: true });
  if (typeof ranges === 'number') return 'unsatisfiable';
  return ranges.length === 1 ? ranges[0] : undefined;
}
