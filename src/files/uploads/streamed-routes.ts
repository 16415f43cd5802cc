import multipart from '@fastify/multipart';
import { applyDecorators, UnsupportedMediaTypeException } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes, type SchemaObject } from '@nestjs/swagger';
import type { FastifyInstance, preParsingHookHandler } from 'fastify';
import type { IncomingMessage } from 'node:http';
import { z } from 'zod';

type BodyKind = 'form' | 'raw' | 'json';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The kinds of body that the route reads from the socket itself. */
    streams?: BodyKind[];
  }
}

const LINGER_MS = 10_000;

export const BINARY: SchemaObject = { type: 'string', format: 'binary' };

export function Streams(...streams: BodyKind[]): MethodDecorator {
  return RouteConfig({ streams });
}

/** Describes a multipart body: its file parts, and the fields beside them. */
export function ApiForm(
  files: Record<string, SchemaObject>,
  fields: z.ZodObject,
  ...types: string[]
): MethodDecorator {
  const { properties } = z.toJSONSchema(fields, { io: 'input', target: 'openapi-3.0' }) as SchemaObject;
  return applyDecorators(
    ApiConsumes('multipart/form-data', ...types),
    ApiBody({ schema: { type: 'object', properties: { ...properties, ...files } } }),
  );
}

/** Leaves the body unread for the routes that are marked with `@Streams`. The others still take only JSON. */
export async function acceptStreamedBodies(fastify: FastifyInstance): Promise<void> {
  await fastify.register(multipart);
  fastify.addContentTypeParser('*', (request, _body, done) => {
    const isWelcome = request.is404 || request.routeOptions.config.streams?.includes('raw');
    done(isWelcome ? null : new UnsupportedMediaTypeException());
  });
  // A slice of a JSON file is no JSON, though a browser gives it the file's type.
  fastify.addHook('onRoute', (route) => {
    if (route.config?.streams?.includes('json'))
      route.preParsing = [...[route.preParsing ?? []].flat(), leaveJsonUnparsed];
  });
  fastify.addHook('preValidation', (request, _reply, done) => {
    const isWelcome =
      !request.isMultipart() || request.is404 || request.routeOptions.config.streams?.includes('form');
    done(isWelcome ? undefined : new UnsupportedMediaTypeException());
  });
  fastify.addHook('onResponse', ({ method, raw }, _reply, done) => {
    if (method !== 'GET' && !raw.readableEnded) discardRest(raw);
    done();
  });
}

const leaveJsonUnparsed: preParsingHookHandler = ({ raw: { headers } }, _reply, payload, done) => {
  if (/^application\/json\b/i.test(headers['content-type'] ?? ''))
    headers['content-type'] = 'application/octet-stream';
  done(null, payload);
};

/**
 * Closing a socket with unread bytes resets it, and the client may lose the refusal that it was just sent.
 * So the rest is read and dropped, for long enough that the client can notice and stop.
 */
function discardRest(request: IncomingMessage): void {
  request.unpipe().removeAllListeners('readable');
  request.on('data', () => undefined).resume();
  if (request.complete) return;
  const deadline = setTimeout(() => request.socket.destroy(), LINGER_MS).unref();
  request.once('end', () => clearTimeout(deadline));
}
