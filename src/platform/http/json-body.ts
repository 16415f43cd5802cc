import type { FastifyInstance } from 'fastify';
import { TextDecoder } from 'node:util';
import { errorMessage } from '../problems/causes.js';
import { Problem } from '../problems/problem.js';

export const MAX_JSON_BYTES = 1024 * 1024;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route gets its JSON body as the bytes that were sent, to check a signature over them. */
    rawBody?: boolean;
  }
}

// Drops a byte-order mark, and refuses other encodings rather than storing replacement characters.
const utf8 = new TextDecoder('utf-8', { fatal: true });

export function acceptJsonBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('application/json', { parseAs: 'buffer' }, (request, bytes: Buffer, done) => {
    try {
      done(null, request.routeOptions.config.rawBody ? bytes : parseJson(bytes));
    } catch (error) {
      done(new Problem('malformed_json', `The body is not valid JSON in UTF-8: ${errorMessage(error)}`));
    }
  });
}

function parseJson(bytes: Buffer): unknown {
  const text = utf8.decode(bytes);
  return text.trim() ? JSON.parse(text) : undefined;
}
