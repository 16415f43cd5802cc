import { HttpException, type NestApplicationOptions } from '@nestjs/common';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { type FastifyReply, type FastifyRequest, LogController } from 'fastify';
import { PlatformSettings } from '../config/platform.settings.js';
import { StartError } from '../config/start-error.js';
import { NestLogger, type PinoLogger } from '../logging/logger.js';
import { Metrics } from '../metrics/metrics.js';
import { refuseUnreadable } from './client-errors.js';
import { allowOrigins } from './cors.js';
import { HttpPlugins } from './http-plugins.js';
import { acceptJsonBodies, MAX_JSON_BYTES } from './json-body.js';
import { serveOpenApi } from './openapi/openapi-routes.js';
import { ProblemFilter, sendProblem } from './problem.filter.js';
import { limitRate } from './rate-limit.js';
import { logRequests, requestId } from './request-log.js';
import { measureRequests } from './request-metrics.js';
import { addSecurityHeaders } from './security-headers.js';
import { ValidationPipe } from './validation.pipe.js';

export type CreateApplication = (
  adapter: FastifyAdapter,
  options: NestApplicationOptions,
) => Promise<NestFastifyApplication> | NestFastifyApplication;

/** The application behind Fastify, ready to listen. No cache may keep an answer from under `privatePaths`. */
export async function createHttpServer(
  create: CreateApplication,
  logger: PinoLogger,
  privatePaths: readonly string[],
): Promise<NestFastifyApplication> {
  const settings = new PlatformSettings();
  const adapter = new FastifyAdapter({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: requestId,
    clientErrorHandler: refuseUnreadable,
    bodyLimit: MAX_JSON_BYTES,
    trustProxy: trustedProxies(settings.TRUST_PROXY),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 4096 },
    return503OnClosing: false,
    skipMiddie: true,
    multipart: false,
    schemaController: { compilersFactory: { buildValidator: noJsonSchemas, buildSerializer: noJsonSchemas } },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      sendProblem(new HttpException(error.message, 400), request, reply),
  });
  const app = await create(adapter, {
    logger: new NestLogger(logger),
    bodyParser: false,
    abortOnError: false,
  });
  app.useGlobalFilters(new ProblemFilter());
  app.useGlobalPipes(new ValidationPipe());
  allowOrigins(app, settings.CORS_ORIGINS);

  const fastify = app.getHttpAdapter().getInstance();
  fastify.decorateRequest('actor', null);
  fastify.decorateRequest('isUnlimited', false);
  logRequests(fastify);
  measureRequests(fastify, app.get(Metrics));
  addSecurityHeaders(fastify, { isHttps: /^https:/i.test(settings.PUBLIC_URL ?? ''), privatePaths });
  acceptJsonBodies(fastify);
  await app.get(HttpPlugins).install(fastify);
  await limitRate(fastify, settings.RATE_LIMIT_PER_MINUTE);
  serveOpenApi(app);
  return app.init();
}

/** In place of Fastify's compilers, which take long to load and which no route needs. */
function noJsonSchemas(): never {
  throw new StartError(
    "A route has one of Fastify's JSON schemas. Give it a DTO class or a zod schema instead.",
  );
}

function trustedProxies(
  setting: PlatformSettings['TRUST_PROXY'],
): boolean | string[] | ((address: string, hop: number) => boolean) {
  return typeof setting === 'number' ? (_address, hop) => hop < setting : setting;
}
