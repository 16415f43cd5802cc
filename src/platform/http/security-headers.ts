import type { FastifyInstance, FastifyRequest } from 'fastify';
import helmet, { type HelmetOptions } from 'helmet';
import { IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Socket } from 'node:net';

interface Options {
  /** Whether the shop's public address is on HTTPS. */
  isHttps: boolean;
  /** Where the routes begin whose answers are private even with no token, since the path holds a secret. */
  privatePaths: readonly string[];
}

/** Other origins may frame a file, and a browser's viewers break under a page's policy. */
const NOT_FOR_FILES = new Set(['content-security-policy', 'x-frame-options']);

/** Adds Helmet's headers, and keeps private answers out of caches. A header that a route has set stays. */
export function addSecurityHeaders(server: FastifyInstance, { isHttps, privatePaths }: Options): void {
  const forPages = Object.entries(
    helmetHeaders({
      contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } },
      crossOriginResourcePolicy: { policy: 'cross-origin' },
      strictTransportSecurity: isHttps && { includeSubDomains: false },
      // Browsers complain of these two over plain HTTP.
      crossOriginOpenerPolicy: false,
      originAgentCluster: false,
      // These are for Internet Explorer, Flash and pages with links, and would only lengthen every answer.
      xDownloadOptions: false,
      xPermittedCrossDomainPolicies: false,
      xDnsPrefetchControl: false,
    }),
  );
  const forFiles = forPages.filter(([name]) => !NOT_FOR_FILES.has(name));

  const isPrivate = ({ method, headers, routeOptions }: FastifyRequest): boolean =>
    headers.authorization !== undefined ||
    headers['order-token'] !== undefined ||
    (method !== 'GET' && method !== 'HEAD' && method !== 'OPTIONS') ||
    privatePaths.some((path) => routeOptions.url?.startsWith(path));

  server.addHook('onSend', (request, reply, _payload, done) => {
    // The headers of a 304 replace those of the cached file.
    const isFile = reply.statusCode === 304 || reply.hasHeader('content-disposition');
    for (const [name, value] of isFile ? forFiles : forPages) {
      if (!reply.hasHeader(name)) reply.header(name, value);
    }
    if (!reply.hasHeader('cache-control') && isPrivate(request)) reply.header('cache-control', 'no-store');
    done();
  });
}

/** Helmet works its headers out anew for each request, so it is asked just once. */
function helmetHeaders(options: HelmetOptions): OutgoingHttpHeaders {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  helmet(options)(response.req, response, (error) => {
    if (error instanceof Error) throw error;
  });
  return response.getHeaders();
}
