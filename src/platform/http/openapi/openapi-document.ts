import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { PublicUrl } from '../../config/public-url.js';
import { VERSION } from '../../config/version.js';
import { PROBLEMS, type ProblemCode } from '../../problems/catalogue.js';
import type { AccessLevel } from '../access.js';

type PathItem = OpenAPIObject['paths'][string];
type Operation = NonNullable<PathItem['get']> & { 'x-access'?: AccessLevel; 'x-problems'?: ProblemCode[] };

const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const;

const ACCESS_PROBLEMS: Record<AccessLevel, ProblemCode[]> = {
  tokenless: [],
  public: ['invalid_token'],
  user: ['token_required', 'invalid_token'],
  admin: ['token_required', 'invalid_token', 'forbidden'],
};

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const head = new DocumentBuilder()
    .setTitle('Holdfast')
    .setDescription('A headless backend for shops that sell things and book things.')
    .setVersion(VERSION)
    .addServer(app.get(PublicUrl).base)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'authToken' })
    .build();
  const document = SwaggerModule.createDocument(app, head, {
    operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
  });
  for (const [path, item] of Object.entries(document.paths)) {
    for (const method of METHODS) if (item[method]) completeOperation(item[method], method, path);
  }
  document.components = { ...document.components, schemas: { ...document.components?.schemas, Problem } };
  return document;
}

/** Adds what follows from a route's access level and inputs, so that no controller repeats it. */
function completeOperation(operation: Operation, method: string, path: string): void {
  const access = (operation['x-access'] ??= 'user');
  if (access !== 'tokenless')
    operation.security = access === 'public' ? [{}, { bearer: [] }] : [{ bearer: [] }];

  const body =
    operation.requestBody && 'content' in operation.requestBody ? operation.requestBody.content : null;
  const codes = new Set([...(operation['x-problems'] ?? []), ...ACCESS_PROBLEMS[access]]);
  if (body || operation.parameters?.length) codes.add('validation_failed');
  if (body) codes.add('unsupported_media_type');
  if (body?.['application/json']) codes.add('malformed_json').add('body_too_large');
  if (path.startsWith('/api/')) codes.add('rate_limited');
  codes.add('database_unavailable');

  if (method === 'post' && (!body || body['application/json']) && !('x-no-idempotency' in operation)) {
    (operation.parameters ??= []).push({ name: 'Idempotency-Key', in: 'header', schema: { type: 'string' } });
    codes.add('idempotency_key_reused');
  }
  operation['x-problems'] = [...codes];
  for (const status of new Set([...codes].map((code) => PROBLEMS[code][0]))) {
    const lines = [...codes].filter((code) => PROBLEMS[code][0] === status);
    operation.responses[status] = {
      description: lines.map((code) => `- \`${code}\`: ${PROBLEMS[code][1]}`).join('\n'),
      content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
    };
  }
}

const text = { type: 'string' };

const Problem = {
  type: 'object',
  required: ['status', 'code', 'title', 'detail'],
  additionalProperties: true,
  properties: {
    status: { type: 'integer' },
    code: { type: 'string', enum: Object.keys(PROBLEMS) },
    title: text,
    detail: text,
    errors: {
      type: 'array',
      items: { type: 'object', required: ['field', 'message'], properties: { field: text, message: text } },
    },
  },
};
