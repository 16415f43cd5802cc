import { applyDecorators } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import contentDisposition from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { Operation, Problem, type ProblemCode } from '../../platform/index.js';
import { isTextType } from '../content/content-type.js';
import { isCurrent, rangeOf } from './conditional-request.js';
import type { Content, ContentFacts } from './content.js';

export interface ContentOptions {
  readonly filename: string;
  readonly disposition: 'inline' | 'attachment';
  readonly cacheControl: string;
  /** Called before the first byte goes out, but not for a range that continues a download. */
  readonly onDownload?: () => Promise<void>;
}

type Headers = Record<string, string | number>;

export const UNCACHED = 'private, no-store';

/** A document gets an origin of its own, with no script, no forms and nothing from elsewhere. */
const SANDBOX = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** These run no script on the page's origin, and browsers' viewers for them don't work in a sandbox. */
const PASSIVE = /^(?!.*xml)(image\/|audio\/|video\/|application\/pdf$)/;

/** Answers a GET or HEAD with the content, a range of it, or 304. */
export async function sendContent(
  reply: FastifyReply,
  content: Content,
  delivery: ContentOptions,
): Promise<void> {
  const { method, headers } = reply.request;
  const caching = cachingOf(content, delivery);
  if (content.audience) caching.vary = [reply.getHeader('vary') ?? [], 'Authorization'].flat().join(', ');
  if (isCurrent(headers, content)) {
    reply.status(304).headers(caching).send();
    return;
  }
  const range = rangeOf(headers, content);
  if (range === 'unsatisfiable') throw outOfRange(content.size);

  // Whatever can fail comes before the first header, which a problem would otherwise inherit.
  const body = await content.open(range);
  try {
    if (method === 'GET' && !range?.start) await delivery.onDownload?.();
  } catch (error) {
    if (!Buffer.isBuffer(body)) body.destroy();
    throw error;
  }
  reply.status(200).headers(caching).headers(contentHeaders(content, delivery));
  if (range) {
    reply.status(206).headers({
      'content-length': range.end - range.start + 1,
      'content-range': `bytes ${range.start}-${range.end}/${content.size}`,
    });
  }
  if (method === 'HEAD' && !Buffer.isBuffer(body)) body.destroy();
  reply.send(method === 'HEAD' ? undefined : body);
}

/** The headers of the whole content, for one that is the same for everyone. */
export function sharedHeaders(content: ContentFacts, delivery: ContentOptions): Headers {
  return { ...cachingOf(content, delivery), ...contentHeaders(content, delivery) };
}

/** Describes a route that answers through `sendContent`. */
export function ServesBytes(summary: string, more: ProblemCode[] = []): MethodDecorator {
  const content = { '*/*': { schema: { type: 'string', format: 'binary' } } };
  const problems: ProblemCode[] = [
    'token_required',
    'file_private',
    'signature_invalid',
    'signature_expired',
    'file_not_found',
    'file_bytes_missing',
    'range_not_satisfiable',
    'storage_unavailable',
    ...more,
  ];
  return applyDecorators(
    Operation({ summary, status: 200, problems }),
    ApiResponse({ status: 200, content }),
    ApiResponse({ status: 206, description: 'The range that was asked for', content }),
    ApiResponse({ status: 304, description: "The client's copy is current" }),
  );
}

function cachingOf({ etag, audience }: ContentFacts, delivery: ContentOptions): Headers {
  return { etag: `"${etag}"`, 'cache-control': audience === 'owner' ? UNCACHED : delivery.cacheControl };
}

function contentHeaders({ type, size, modifiedAt }: ContentFacts, delivery: ContentOptions): Headers {
  return {
    'content-type': isTextType(type) ? withCharset(type) : type,
    'content-length': size,
    'content-disposition': dispositionOf(delivery),
    'last-modified': modifiedAt.toUTCString(),
    'accept-ranges': 'bytes',
    'x-content-type-options': 'nosniff',
    ...(!PASSIVE.test(type) && { 'content-security-policy': SANDBOX }),
  };
}

/** XML names its own encoding. Other text is taken for UTF-8, unless a byte-order mark tells the browser better. */
function withCharset(type: string): string {
  return type.startsWith('text/') && !type.endsWith('xml') ? `${type}; charset=utf-8` : type;
}

/** The plain `filename` is kept to ASCII, because clients disagree on what other bytes in it mean. */
function dispositionOf({ filename, disposition }: ContentOptions): string {
  return contentDisposition(filename, { type: disposition, fallback: filename.replace(/[^ -~]/gu, '_') });
}

function outOfRange(size: number): Problem {
  const problem = new Problem('range_not_satisfiable', `The file has only ${size} bytes.`);
  problem.headers['content-range'] = `bytes */${size}`;
  return problem;
}
