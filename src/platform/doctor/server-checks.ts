import { Injectable } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import { PlatformSettings } from '../config/platform.settings.js';
import { PublicUrl } from '../config/public-url.js';
import { Doctor, type Finding, type RequestFacts } from './doctor.js';

/** Whether the public can find the server, and the server can tell the public apart. */
@Injectable()
export class ServerChecks {
  constructor(
    private readonly settings: PlatformSettings,
    private readonly publicUrl: PublicUrl,
    doctor: Doctor,
  ) {
    doctor.add((request) => [...this.address(), ...this.proxy(request), ...this.rateLimit()]);
  }

  private *address(): Iterable<Finding> {
    const { origin, hostname, protocol, pathname } = new URL(this.publicUrl.base);
    const mending = {
      setting: 'PUBLIC_URL',
      fix: "Set PUBLIC_URL to the shop's public address, such as https://api.shop.example.",
    };
    if (['loopback', 'unspecified', 'private', 'uniqueLocal'].includes(rangeOf(hostname))) {
      const message = `The links to files and payments begin with ${origin}, which the public can't reach.`;
      yield { code: 'public_url_loopback', severity: 'error', message, ...mending };
    } else if (pathname.endsWith('/api')) {
      const message =
        'PUBLIC_URL ends in /api, which Holdfast adds by itself. Links will lead nowhere, unless your proxy takes it off.';
      yield { code: 'public_url_doubled', severity: 'warning', message, ...mending };
    } else if (protocol === 'http:') {
      const message = `Passwords and tokens travel to ${origin} unencrypted.`;
      yield { code: 'public_url_unencrypted', severity: 'warning', message, ...mending };
    }
  }

  private *proxy(request: RequestFacts | null): Iterable<Finding> {
    const mending = {
      setting: 'TRUST_PROXY',
      fix: "Set TRUST_PROXY to your proxy's address, such as 127.0.0.1, or to the number of proxies.",
    };
    const sign = this.signOfUntrustedProxy(request);
    if (sign) {
      const message = `${sign}, but that proxy isn't trusted. All guests then count as one, and share every limit.`;
      yield { code: 'proxy_untrusted', severity: 'error', message, ...mending };
    } else if (this.settings.TRUST_PROXY === true) {
      const message =
        "Anyone's X-Forwarded-For is believed, so a guest can get past every limit by naming another address.";
      yield { code: 'proxy_trusted_blindly', severity: 'warning', message, ...mending };
    }
  }

  private signOfUntrustedProxy(request: RequestFacts | null): string | null {
    const { TRUST_PROXY, HOST } = this.settings;
    if (request?.isFromUntrustedProxy) return 'This request came through a proxy';
    if (TRUST_PROXY) return null;
    if (this.publicUrl.base.startsWith('https:')) return 'The public comes by HTTPS, and so through a proxy';
    return rangeOf(HOST) === 'loopback'
      ? `The server listens on ${HOST}, so the public can only come through a proxy`
      : null;
  }

  private *rateLimit(): Iterable<Finding> {
    if (this.settings.RATE_LIMIT_PER_MINUTE > 0) return;
    yield {
      code: 'rate_unlimited',
      severity: 'warning',
      message: 'One client can send any number of requests.',
      setting: 'RATE_LIMIT_PER_MINUTE',
      fix: 'Set RATE_LIMIT_PER_MINUTE above 0, unless your proxy has a limit of its own.',
    };
  }
}

function rangeOf(host: string): string {
  const bare = host.replace(/^\[|\]$/g, '');
  if (ipaddr.isValid(bare)) return ipaddr.process(bare).range();
  return /(^|\.)localhost\.?$/i.test(bare) ? 'loopback' : 'unicast';
}
