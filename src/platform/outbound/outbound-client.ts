import { Injectable, Logger } from '@nestjs/common';
import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { PlatformSettings } from '../config/platform.settings.js';
import { VERSION } from '../config/version.js';
import { errorMessage } from '../problems/causes.js';
import { isProblem, Problem } from '../problems/problem.js';
import { bareHost, mayConnect } from '../network/address-guard.js';

export interface OutboundResponse {
  /** After any redirects. */
  readonly url: URL;
  readonly status: number;
  readonly headers: Record<string, string | string[] | undefined>;
  /** Readable until the callback that was given this response returns. */
  readonly body: AsyncIterable<Buffer>;
}

interface Exchange extends Pick<Dispatcher.RequestOptions, 'method' | 'body'> {
  headers: Record<string, string>;
  signal: AbortSignal;
}

type Reader<Result> = (response: OutboundResponse) => Promise<Result>;

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_ANSWER_BYTES = 4096;

/**
 * Calls URLs that users have given, and never a private address unless `OUTBOUND_ALLOW_HOSTS` names it.
 * It throws `url_not_allowed` or `url_unreachable`. Those name only the host, as a URL may hold a secret.
 */
@Injectable()
export class OutboundClient {
  private readonly logger = new Logger(OutboundClient.name);

  constructor(private readonly settings: PlatformSettings) {}

  /** Follows redirects, and hands the last response to `read`. The time limit covers its body too. */
  async get<Result>(url: string, timeoutMs: number, read: Reader<Result>): Promise<Result> {
    const request: Exchange = {
      method: 'GET',
      headers: { 'accept-encoding': 'identity' },
      signal: AbortSignal.timeout(timeoutMs),
    };
    const first = httpUrl(url);
    let target = first;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const outcome = await this.exchange(target, request, async (response) => {
        const { location } = response.headers;
        const isRedirect = REDIRECTS.has(response.status) && typeof location === 'string';
        return isRedirect ? httpUrl(location, response.url) : { result: await read(response) };
      });
      if (!(outcome instanceof URL)) return outcome.result;
      target = outcome;
    }
    const detail = `${first.host} redirected more than ${MAX_REDIRECTS} times.`;
    throw new Problem('url_unreachable', detail).at('url');
  }

  /** Follows no redirect. Any status is an answer, of whose body the first 4 KiB are returned. */
  async post(
    url: string,
    { timeoutMs, ...message }: { headers: Record<string, string>; body: string; timeoutMs: number },
  ): Promise<Pick<OutboundResponse, 'status' | 'headers'> & { body: string }> {
    const request: Exchange = { ...message, method: 'POST', signal: AbortSignal.timeout(timeoutMs) };
    return this.exchange(httpUrl(url), request, async ({ status, headers, body }) => {
      let start = Buffer.alloc(0);
      for await (const chunk of body) {
        start = Buffer.concat([start, chunk]);
        if (start.length >= MAX_ANSWER_BYTES) break;
      }
      return { status, headers, body: start.toString('utf8', 0, MAX_ANSWER_BYTES).replaceAll('\0', '') };
    });
  }

  /** Refuses a URL that a call would refuse now, without connecting. A name that doesn't resolve yet passes: every call is guarded again. */
  async check(url: string, field = 'url'): Promise<void> {
    try {
      await this.addressesOf(httpUrl(url));
    } catch (err) {
      if (!isProblem(err)) throw err;
      if (err.code !== 'url_unreachable') throw err.at(field);
      this.logger.warn("A URL's host can't be found at present", { err });
    }
  }

  private async exchange<Result>(url: URL, request: Exchange, read: Reader<Result>): Promise<Result> {
    const addresses = await this.addressesOf(url);
    const { Client } = await import('undici');
    // The connection goes to the addresses that were checked, whatever DNS would answer a second time.
    const client = new Client(url.origin, {
      autoSelectFamily: true,
      connect: { signal: request.signal, lookup: (_host, _options, found) => found(null, addresses) },
    });
    const fail = (error: unknown): never => {
      throw unreachable(url, request.signal.aborted ? 'it timed out' : errorMessage(error));
    };
    try {
      const headers = { 'user-agent': `Holdfast/${VERSION}`, ...request.headers };
      const answer = await client
        .request({ ...request, path: url.pathname + url.search, headers })
        .catch(fail);
      const body = failingWith(fail, answer.body);
      return await read({ url, status: answer.statusCode, headers: answer.headers, body });
    } finally {
      await client.destroy();
    }
  }

  private async addressesOf(url: URL): Promise<LookupAddress[]> {
    const host = bareHost(url.hostname);
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
    const addresses = isIP(host)
      ? [{ address: host, family: isIP(host) }]
      : await lookup(url.hostname, { all: true }).catch((error: unknown) => {
          throw unreachable(url, errorMessage(error));
        });
    const allowed = this.settings.OUTBOUND_ALLOW_HOSTS;
    if (addresses.every(({ address }) => mayConnect({ host, port, address }, allowed))) return addresses;
    throw notAllowed(`${url.host} is a private address, and OUTBOUND_ALLOW_HOSTS doesn't name it.`);
  }
}

function httpUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  const subject = base ? `The redirect from ${base.host}` : 'The URL';
  if (!url || !/^https?:$/.test(url.protocol)) throw notAllowed(`${subject} must be an http or https URL.`);
  if (url.username || url.password) throw notAllowed(`${subject} must not hold a user name or password.`);
  return url;
}

async function* failingWith(
  fail: (error: unknown) => never,
  body: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch (error) {
    fail(error);
  }
}

function notAllowed(detail: string): Problem {
  return new Problem('url_not_allowed', detail).at('url');
}

function unreachable(url: URL, reason: string): Problem {
  return new Problem('url_unreachable', `The request to ${url.host} failed: ${reason}.`).at('url');
}
