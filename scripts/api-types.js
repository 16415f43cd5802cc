// Writes the types of the pages' API client, from the OpenAPI document of the built server. It needs no database.
import { Controller } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { writeFile } from 'node:fs/promises';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { AppModule } from '../dist/src/app.module.js';
import { FilesModule } from '../dist/src/files/index.js';
import { openApiDocument } from '../dist/src/platform/http/openapi/openapi-document.js';

// A preview constructs no module, and it is the module that gives these their prefix.
for (const controller of Reflect.getMetadata('controllers', FilesModule)) Controller('api/files')(controller);

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { preview: true, logger: false });
const types = await openapiTypescript(openApiDocument(app), { defaultNonNullable: false });
await writeFile('web/api/schema.d.ts', astToString(types));
