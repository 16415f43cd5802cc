import { Injectable } from '@nestjs/common';
import { isProblem, OutboundClient, type OutboundResponse } from '../../platform/index.js';
import { CalendarsSettings } from '../calendars.settings.js';
import { FeedError, MAX_BYTES } from './feed.js';

@Injectable()
export class FeedFetcher {
  constructor(
    private readonly outbound: OutboundClient,
    private readonly settings: CalendarsSettings,
  ) {}

  check(importUrl: string): Promise<void> {
    return this.outbound.check(withScheme(importUrl, 'https'), 'import_url');
  }

  /** It throws a `FeedError` for whatever the channel or the way to it does wrong. */
  async fetch(importUrl: string): Promise<string> {
    const timeoutMs = this.settings.CALENDAR_TIMEOUT_SECONDS * 1000;
    const get = (scheme: string): Promise<string> =>
      this.outbound.get(withScheme(importUrl, scheme), timeoutMs, textOf);
    try {
      return await get('https').catch((error: unknown) => {
        if (isProblem(error, 'url_unreachable') && mayBePlain(importUrl)) return get('http');
        throw error;
      });
    } catch (error) {
      throw isProblem(error, 'url_not_allowed', 'url_unreachable') ? new FeedError(error.detail) : error;
    }
  }
}

function withScheme(url: string, scheme: string): string {
  return url.replace(/^webcals?:/i, `${scheme}:`);
}

/** `webcal` doesn't say whether it has TLS. With no port it is taken to, so that a secret address never travels in the clear. */
function mayBePlain(importUrl: string): boolean {
  const { protocol, port } = new URL(importUrl);
  return protocol === 'webcal:' && port !== '' && port !== '443';
}

async function textOf({ url, status, body }: OutboundResponse): Promise<string> {
  if (status !== 200) throw new FeedError(`${url.host} answered with the status ${status}.`);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new FeedError(`The feed is larger than ${MAX_BYTES / 2 ** 20} MiB.`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  // The decoder drops a byte order mark.
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}
