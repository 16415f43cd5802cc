import { createConfig, lintFromString } from '@redocly/openapi-core';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { operationsOf } from './contract.js';

const shop = useShop({ NODE_OPTIONS: `--import=${new URL('list-routes.js', import.meta.url)}` });
let document, operations;

beforeAll(async () => {
  document = await ok(shop.guest.get('/api/openapi.json'));
  operations = operationsOf(document);
});

const namesOf = (list) => list.map(({ name }) => name);

test('every route that the server answers is in the document, and no other', () => {
  const served = [...shop.log.matchAll(/^route: (\w+) (\S+)$/gm)]
    .filter(([, , url]) => !/^\/($|admin|book|api\/docs|api\/openapi\.json)/.test(url))
    // OpenAPI can't say that a parameter spans segments.
    .map(([, method, url]) => `${method} ${url.replace('*', ':identifier').replace(/:(\w+)/g, '{$1}')}`)
    .map((route) => route.replace(/\/$/, ''));
  const documented = namesOf(operations);
  // Fastify answers HEAD wherever it answers GET, and tus lets a POST stand in for an upload's other methods.
  const isImplied = (route) =>
    documented.includes(route.replace(/^HEAD/, 'GET')) || route === 'POST /api/files/tus/{id}';

  expect(served).toContain('POST /api/carts/{id}/items');
  expect(served.filter((route) => !documented.includes(route) && !isImplied(route))).toEqual([]);
  expect(documented.filter((route) => !served.includes(route))).toEqual([]);
});

test('the document is valid OpenAPI, with a summary, a unique id and all path parameters for each operation', async () => {
  const rules = [
    'struct',
    'no-unresolved-refs',
    'no-identical-paths',
    'no-enum-type-mismatch',
    'security-defined',
    'operation-summary',
    'operation-operationId',
    'operation-operationId-unique',
    'operation-2xx-response',
    'operation-parameters-unique',
    'path-parameters-defined',
    'no-invalid-schema-examples',
    'no-invalid-parameter-examples',
    'no-unused-components',
  ];
  const faults = await lintFromString({
    source: JSON.stringify(document),
    config: await createConfig({ rules: Object.fromEntries(rules.map((rule) => [rule, 'error'])) }),
  });
  expect(faults.map(({ message, location }) => `${location[0].pointer}: ${message}`)).toEqual([]);
});

test('every success with a body has a schema', () => {
  const lacking = operations.filter(({ name, method, responses }) =>
    Object.entries(responses).some(([status, { content = {} }]) => {
      // A tus server answers in headers.
      const isBodiless = status === '204' || method === 'HEAD' || name === 'POST /api/files/tus';
      const schemas = Object.values(content).map(({ schema = {} }) => Object.keys(schema));
      return (
        /^2/.test(status) && !isBodiless && (schemas.length === 0 || schemas.some((keys) => !keys.length))
      );
    }),
  );
  expect(namesOf(lacking)).toEqual([]);
});

test('every PATCH describes its body', () => {
  expect(namesOf(operations.filter(({ method, requestBody }) => method === 'PATCH' && !requestBody))).toEqual(
    [],
  );
});

test('a route that takes a form or a bare file describes each as it is', () => {
  const { content } = document.paths['/api/products/import'].post.requestBody;
  expect(content['multipart/form-data'].schema.properties.file.format).toBe('binary');
  expect(content['text/csv'].schema).toEqual({ type: 'string', format: 'binary' });
});

test('an operation says who may call it, and how it refuses', () => {
  const { security, responses, operationId } = document.paths['/api/products/{id}'].patch;
  expect(operationId).toBe('patchProductsById');
  expect(security).toEqual([{ bearer: [] }]);
  expect(responses[403].description).toContain('`forbidden`');
  expect(responses[409].description).toContain('`sku_taken`');
  expect(document.paths['/api/products'].get.security).toEqual([{}, { bearer: [] }]);
});

test('a parameter shows its default, also when it is read from text', () => {
  const { parameters } = document.paths['/api/addresses/nearby'].get;
  const defaults = parameters.filter(({ schema }) => 'default' in schema);
  expect(Object.fromEntries(defaults.map(({ name, schema }) => [name, schema.default]))).toEqual({
    limit: 20,
    with_total: false,
    unit: 'km',
  });
});

test('responses may gain fields, while requests refuse unknown ones', () => {
  const responses = [document.components.schemas, operations.map(({ responses }) => responses)];
  expect(JSON.stringify(responses)).not.toContain('"additionalProperties":false');
  const { schema } = document.paths['/api/products'].post.requestBody.content['application/json'];
  expect(schema.additionalProperties).toBe(false);
});

test("no number carries JavaScript's own bounds", () => {
  expect(JSON.stringify(document)).not.toContain(String(Number.MAX_SAFE_INTEGER));
});

test('the server is the one that the browser came to, unless PUBLIC_URL names it', async () => {
  expect(document.servers).toEqual([{ url: '/' }]);
  const proxied = await shop.anotherInstance({ PUBLIC_URL: 'https://shop.example/backend' });
  const { servers } = await ok(proxied.guest.get('/api/openapi.json'));
  expect(servers).toEqual([{ url: 'https://shop.example/backend' }]);
});

test('/ leads to the browsable page, whose scripts and styles all come from the server', async () => {
  const page = new URL((await shop.guest.get('/')).headers.location, shop.url);
  const html = await ok(shop.guest.get(page));
  const assets = [...html.matchAll(/(?:src|href)=["']([^"']+)/g)].map(([, url]) => new URL(url, page));

  expect(assets.map(({ pathname }) => pathname)).toContain('/api/docs/swagger-ui-bundle.js');
  for (const asset of assets) {
    expect(asset.origin).toBe(shop.url);
    await ok(shop.guest.get(asset));
  }
});
