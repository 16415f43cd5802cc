// Writes the types of the pages' API client, from the OpenAPI document of the built server. It needs no database.
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { writeFile } from 'node:fs/promises';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { AppModule } from '../dist/src/app.module.js';
import { openApiDocument } from '../dist/src/platform/http/openapi/openapi-document.js';

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { preview: true, logger: false });
const types = await openapiTypescript(openApiDocument(app), { defaultNonNullable: false });
await writeFile('web/api/schema.d.ts', astToString(types));
