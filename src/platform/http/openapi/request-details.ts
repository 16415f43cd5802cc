import type { AccessLevel } from '../access.js';
import type { OperationObject, Route } from './openapi-types.js';

type Parameter = Exclude<NonNullable<OperationObject['parameters']>[number], { $ref: string }>;

const SECURITY: Record<AccessLevel, OperationObject['security']> = {
  tokenless: [],
  public: [{}, { bearer: [] }],
  user: [{ bearer: [] }],
  admin: [{ bearer: [] }],
};

const IDEMPOTENCY_KEY: Parameter = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'For 24 hours, the same key and body get the first answer again, with no second effect',
  schema: { type: 'string', maxLength: 255 },
};

const PAGING: Partial<Record<string, string>> = {
  limit: 'The most entries to return',
  cursor: 'The `next_cursor` of the page before',
  with_total: 'Adds `total`, the count of all pages',
};

/** Adds what follows from a route's access level and inputs, so that no controller repeats it. */
export function describeRequest(route: Route): void {
  const { operation } = route;
  const access = (operation['x-access'] ??= 'user');
  operation.security = SECURITY[access];
  if (access === 'admin') {
    const audience = operation['x-staff'] ? 'staff' : 'admins';
    operation.description = `For ${audience}. ${operation.description ?? ''}`.trim();
  }

  for (const parameter of operation.parameters ?? []) {
    if ('$ref' in parameter || parameter.in !== 'query') continue;
    parameter.description ??= PAGING[parameter.name];
    if (parameter.style === 'deepObject') parameter.explode = true;
  }
  if (takesIdempotencyKey(route)) (operation.parameters ??= []).push(IDEMPOTENCY_KEY);
  describeBody(operation);
}

function describeBody(operation: OperationObject): void {
  const body = bodyOf(operation);
  if (!body) return;
  // Swagger gives a form's fields to every type that the route takes, but a raw body is only the file.
  for (const [type, media] of Object.entries(body.content)) {
    if (type !== 'application/json' && type !== 'multipart/form-data')
      media.schema = { type: 'string', format: 'binary' };
  }
  // A missing JSON body counts as `{}`.
  const schema = body.content['application/json']?.schema;
  if (schema && 'properties' in schema && !schema.required?.length) body.required = false;
}

export function bodyOf({
  requestBody,
}: OperationObject): Exclude<OperationObject['requestBody'], { $ref: string }> {
  return requestBody && 'content' in requestBody ? requestBody : undefined;
}

export function takesIdempotencyKey({ method, operation }: Route): boolean {
  if (method !== 'post' || operation['x-no-idempotency'] || operation['x-access'] === 'tokenless')
    return false;
  const body = bodyOf(operation);
  return !body || 'application/json' in body.content;
}
