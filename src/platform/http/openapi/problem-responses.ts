import type { SchemaObject } from '@nestjs/swagger';
import { meaningOf, type ProblemCode, PROBLEMS } from '../../problems/catalogue.js';
import type { AccessLevel } from '../access.js';
import type { Route } from './openapi-types.js';
import { bodyOf, takesIdempotencyKey } from './request-details.js';

const ACCESS_PROBLEMS: Record<AccessLevel, ProblemCode[]> = {
  tokenless: [],
  public: ['invalid_token'],
  user: ['token_required', 'invalid_token'],
  admin: ['token_required', 'invalid_token', 'forbidden'],
};

const CONTENT = { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } };
const RETRY_AFTER = { 'Retry-After': { description: 'Seconds to wait', schema: { type: 'integer' } } };

export const problemSchema = (): SchemaObject => ({
  description: 'An RFC 9457 problem. Some codes add members, such as `requested` and `available`',
  type: 'object',
  required: ['status', 'code', 'title', 'detail'],
  additionalProperties: true,
  properties: {
    status: { type: 'integer' },
    code: { type: 'string', enum: [...PROBLEMS.keys()] },
    title: { type: 'string' },
    detail: { type: 'string' },
    errors: {
      description: 'With status 422, the fields at fault',
      type: 'array',
      items: {
        type: 'object',
        required: ['field', 'message'],
        properties: {
          field: { type: 'string' },
          message: { type: 'string' },
          row: { type: ['integer', 'null'], description: 'In an imported file' },
          column: { type: ['string', 'null'], description: 'In an imported file' },
        },
      },
    },
  },
});

/** Gives an operation a response for each status that it can refuse with, listing the codes. */
export function describeProblems(route: Route): void {
  const { method, operation } = route;
  const codes = [...new Set([...(operation['x-problems'] ?? []), ...impliedProblems(route)])];
  operation['x-problems'] = codes;

  for (const status of new Set(codes.map((code) => meaningOf(code)[0]))) {
    operation.responses[status] = {
      description: codes
        .filter((code) => meaningOf(code)[0] === status)
        .map((code) => `- \`${code}\`: ${meaningOf(code)[1]}`)
        .join('\n'),
      content: CONTENT,
      ...((status === 429 || status === 503) && { headers: RETRY_AFTER }),
    };
  }
  operation.responses.default = { description: 'Any other error', content: CONTENT };
  if (method !== 'head') return;
  for (const response of Object.values(operation.responses)) {
    if (response && 'content' in response) delete response.content;
  }
}

function* impliedProblems(route: Route): Iterable<ProblemCode> {
  const { method, path, operation } = route;
  const body = bodyOf(operation);
  yield* ACCESS_PROBLEMS[operation['x-access'] ?? 'user'];
  if (body || operation.parameters?.length) yield 'validation_failed';
  if (body) yield 'unsupported_media_type';
  if (body?.content['application/json']) yield* ['malformed_json', 'body_too_large'] as const;
  if (takesIdempotencyKey(route)) yield* ['idempotency_key_reused', 'idempotency_key_in_use'] as const;
  if (!['get', 'head', 'options'].includes(method)) yield 'conflict';
  if (path.startsWith('/api/')) yield 'rate_limited';
  if (path !== '/health/live') yield* ['database_unavailable', 'database_busy'] as const;
}
