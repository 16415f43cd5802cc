import type { INestApplication, NestApplicationOptions } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { FastifyAdapter, NestFastifyApplication } from '@nestjs/platform-fastify';
import { AppModule } from './app.module.js';
import { type CreateApplication, createHttpServer, createLogger, type PinoLogger } from './platform/index.js';

/** A cart's id opens it and its order to a guest, who has no token. */
const PRIVATE_PATHS = ['/api/carts'];

export function createServer(logger: PinoLogger): Promise<NestFastifyApplication> {
  return createHttpServer((...args) => NestFactory.create(AppModule, ...args), logger, PRIVATE_PATHS);
}

/** What `compile()` of `@nestjs/testing` gives. */
interface CompiledModule {
  createNestApplication(adapter: FastifyAdapter, options: NestApplicationOptions): INestApplication;
}

/** Sets a testing module up as `holdfast serve` would, ready for `inject` or `listen`. It runs no jobs. */
export async function createTestServer(module: CompiledModule): Promise<NestFastifyApplication> {
  const create: CreateApplication = (...args) =>
    module.createNestApplication(...args) as NestFastifyApplication;
  const app = await createHttpServer(create, await createLogger('error', process.stderr), PRIVATE_PATHS);
  await app.getHttpAdapter().getInstance().ready();
  return app;
}
