import type { NestFastifyApplication } from '@nestjs/platform-fastify';

/** What scripts on another origin may read of a response: ranges, limits and the tus protocol. */
const EXPOSED_HEADERS = [
  'Location',
  'Retry-After',
  'X-Request-Id',
  'Idempotent-Replayed',
  'X-File-Id',
  'ETag',
  'Accept-Ranges',
  'Content-Range',
  'Content-Disposition',
  'Tus-Resumable',
  'Tus-Version',
  'Tus-Extension',
  'Tus-Max-Size',
  'Upload-Offset',
  'Upload-Length',
  'Upload-Defer-Length',
  'Upload-Metadata',
  'Upload-Expires',
];

export function allowOrigins(app: NestFastifyApplication, origins: string[]): void {
  if (origins.length === 0) return;
  const options = {
    origin: origins.includes('*') ? '*' : origins,
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: 3600,
  };
  // An OPTIONS request that is no preflight belongs to its route: tus discovers a server that way.
  app.enableCors({
    delegator: (request, done) =>
      done(null, { ...options, preflight: 'access-control-request-method' in request.headers }),
  });
}
