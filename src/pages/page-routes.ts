import fastifyStatic from '@fastify/static';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { ServingSettings } from '../files/index.js';
import { HttpPlugins, PlatformSettings, PublicUrl } from '../platform/index.js';
import { pagePolicy } from './page-policy.js';
import { PagesSettings } from './pages.settings.js';

/** Where the build puts web/. */
const BUILT = new URL('../../web/', import.meta.url);

interface Site {
  name: 'admin' | 'book';
  framedBy: readonly string[];
}

/** Serves the console and the guest pages. Each is one document, whose script finds the view for the path. */
@Injectable()
export class PageRoutes {
  constructor(
    plugins: HttpPlugins,
    { CONSOLE_ENABLED, GUEST_PAGES_ENABLED }: PagesSettings,
    { CORS_ORIGINS }: PlatformSettings,
    private readonly publicUrl: PublicUrl,
    private readonly files: ServingSettings,
  ) {
    if (CONSOLE_ENABLED) plugins.add((fastify) => this.serve(fastify, { name: 'admin', framedBy: [] }));
    if (GUEST_PAGES_ENABLED)
      plugins.add((fastify) => this.serve(fastify, { name: 'book', framedBy: [`'self'`, ...CORS_ORIGINS] }));
  }

  private async serve(fastify: FastifyInstance, site: Site): Promise<void> {
    // Each has the assets under its own path, so that a proxy can expose one without the other.
    await fastify.register(fastifyStatic, {
      root: fileURLToPath(new URL('assets', BUILT)),
      prefix: `/${site.name}/assets/`,
      preCompressed: true,
      immutable: true,
      maxAge: '1y',
      decorateReply: false,
    });
    for (const path of [`/${site.name}`, `/${site.name}/*`])
      fastify.get(path, (_request, reply) => this.sendDocument(reply, site));
  }

  private async sendDocument(reply: FastifyReply, { name, framedBy }: Site): Promise<FastifyReply> {
    const template = await readFile(new URL(`${name}.html`, BUILT), 'utf8');
    const { origin, pathname } = new URL(`${this.publicUrl.base}/${name}`);
    const cdn = this.files.WAREHOUSE_PUBLIC_URL;
    const picturesFrom = cdn ? [origin, new URL(cdn).origin] : [origin];
    const nonce = randomBytes(16).toString('base64');
    return reply
      .type('text/html; charset=utf-8')
      .headers({
        'cache-control': 'no-store',
        'content-security-policy': pagePolicy({ nonce, picturesFrom, framedBy }),
        // A browser that knows `frame-ancestors` goes by that alone.
        'x-frame-options': framedBy.length > 0 ? 'SAMEORIGIN' : 'DENY',
      })
      .send(
        template
          .replaceAll('"./assets/', '"{{path}}/assets/')
          .replaceAll('{{path}}', () => pathname)
          .replaceAll('{{nonce}}', nonce),
      );
  }
}
