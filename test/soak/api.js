import { randomUUID } from 'node:crypto';
import { PATIENCE_MS, until } from './patience.js';

/** A careful client behind a load balancer: it repeats a request, under one idempotency key, until it is answered. */
export class Api {
  constructor(site, journal, dice, instance) {
    Object.assign(this, { site, journal, dice, instance });
  }

  /** A client of one instance, for which an outage is a failure. */
  at(instance) {
    return new Api(this.site, this.journal, this.dice, instance);
  }

  /** Gives the answer's body, or null for one of the `refusals`. Any other refusal throws. */
  async call(method, path, body, { guest = false, keyed = true, refusals = [], headers } = {}) {
    const isJson = body?.constructor === Object;
    const request = {
      method,
      headers: {
        ...(!guest && { authorization: `Bearer ${this.site.adminToken}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...(isJson && keyed && { 'idempotency-key': randomUUID() }),
        ...(Buffer.isBuffer(body) && { 'content-type': 'application/octet-stream' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
    };
    const answer = this.instance
      ? await exchange(this.instance, path, request)
      : await until(`${method} ${path} is answered`, () => this.tryAnywhere(path, request));
    if (answer.status < 300) return answer.body;
    if (refusals.includes(answer.body.code)) return null;
    throw new Error(`${method} ${path} answered ${answer.status} ${answer.body.code}: ${answer.body.detail}`);
  }

  async tryAnywhere(path, request) {
    const listening = this.site.instances.filter(({ url }) => url);
    if (listening.length === 0) throw new Error('No instance is left.');
    const instance = this.dice.pick(listening);
    const answer = await exchange(instance, path, request).catch((error) => {
      if (error.name === 'TimeoutError') throw new Error(`${request.method} ${path} hung.`, { cause: error });
      return null;
    });
    if (answer && answer.status !== 503) return answer;
    this.journal.count('interrupted requests');
    return null;
  }

  get = (path, options) => this.call('GET', path, undefined, options);
  delete = (path, options) => this.call('DELETE', path, undefined, options);
  post = (path, body, options) => this.call('POST', path, body, options);
  patch = (path, body, options) => this.call('PATCH', path, body, options);

  /** Every entry of a list. */
  async list(path) {
    const entries = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await this.get(`${path}?limit=100&cursor=${cursor}`);
      entries.push(...page.data);
      cursor = page.next_cursor;
    }
    return entries;
  }
}

async function exchange({ url }, path, request) {
  const response = await fetch(url + path, { ...request, signal: AbortSignal.timeout(PATIENCE_MS) });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = /^application\/(problem\+)?json/.test(response.headers.get('content-type'));
  return { status: response.status, body: isJson ? JSON.parse(bytes) : bytes };
}
