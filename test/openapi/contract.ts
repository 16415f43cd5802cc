import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';

/** Each operation of a document, with its `method`, its `path`, and both as its `name`. */
export function operationsOf(document) {
  return Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      return { ...operation, method, path, name: `${method} ${path}` };
    }),
  );
}

/** Holds real exchanges against a document. */
export class Contract {
  constructor(document) {
    this.operations = operationsOf(document);
    this.checks = new Map();
    this.components = document.components;
    this.ajv = addFormats(new Ajv2020({ strict: false, allErrors: true }));
  }

  /** How the exchange departs from the document, as sentences. */
  faultsOf(method, url, sent, { status, headers, body }) {
    const operation = this.operationOf(method, url.split('?')[0]);
    const response = operation?.responses[status];
    const faults = [];
    if (!response) faults.push('is not documented');
    else if (method !== 'HEAD') faults.push(...this.bodyFaults(response, headers['content-type'], body));

    if (response && status >= 400 && body.code && !operation['x-problems'].includes(body.code)) {
      faults.push('has a code that is not listed');
    }
    if (operation && status < 300) {
      const schema = operation.requestBody?.content['application/json']?.schema;
      if (sent && !(sent instanceof FormData))
        faults.push(...this.schemaFaults(schema ?? { not: {} }, sent, 'request'));
    }
    return faults.map((fault) => `${operation?.name ?? url}: ${status} ${body.code ?? ''} ${fault}`);
  }

  /** As in the router, a fixed segment wins over a parameter. */
  operationOf(method, pathname) {
    return this.operations
      .filter((operation) => operation.method === method)
      .filter(({ path }) => new RegExp(`^${path.replace(/{\w+}/g, '[^/]+')}$`).test(pathname))
      .sort((a, b) => a.path.split('{').length - b.path.split('{').length)[0];
  }

  bodyFaults({ content }, type = '', body) {
    if (!content) return body === '' ? [] : ['has a body, and none is documented'];
    if (content['*/*']) return [];
    const media = content[type.split(';')[0]];
    if (!media) return [`is ${type}, which is not documented`];
    return type.includes('json') ? this.schemaFaults(media.schema, body, 'response') : [];
  }

  schemaFaults(schema, value, dataVar) {
    const key = JSON.stringify(schema);
    if (!this.checks.has(key)) this.checks.set(key, this.compile(schema));
    const check = this.checks.get(key);
    if (check(value)) return [];
    return check.errors.map(
      (error) => `${dataVar}${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
    );
  }

  /** Objects are closed first, so that a field which the document doesn't know is a fault too. */
  compile(schema) {
    const closed = JSON.parse(JSON.stringify({ ...schema, components: this.components }), (_key, node) =>
      node?.type?.includes?.('object') && node.properties ? { additionalProperties: false, ...node } : node,
    );
    return this.ajv.compile(closed);
  }
}
