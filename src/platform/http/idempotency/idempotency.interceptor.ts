import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { createHash } from 'node:crypto';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { line } from '../../validation/fields.js';
import { PROBLEM_JSON } from '../problem.filter.js';
import { checkStorable, validate } from '../../validation/validation.js';
import { IdempotencyKeys, type KeyedRequest } from './idempotency-keys.js';
import { COMMITS_IN_STEPS, GUEST_SCOPE, NO_KEYS } from './idempotency-options.js';

type Request = FastifyRequest<{ Params: Record<string, string | undefined> }>;

const Key = line(255);

/** Honours `Idempotency-Key` on JSON POSTs. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  constructor(
    private readonly keys: IdempotencyKeys,
    private readonly reflector: Reflector,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const request = context.switchToHttp().getRequest<Request>();
    const scope = isKeyedJson(request) ? this.scopeOf(request, context) : undefined;
    return scope ? from(this.answer(scope, context, next)) : next.handle();
  }

  private scopeOf(request: Request, context: ExecutionContext): string | undefined {
    const targets = [context.getHandler(), context.getClass()];
    if (this.reflector.getAllAndOverride<boolean | undefined>(NO_KEYS, targets)) return undefined;
    if (request.actor) return request.actor.id;
    const parameter = this.reflector.getAllAndOverride<string | undefined>(GUEST_SCOPE, targets);
    const secret = parameter && request.params[parameter];
    return secret && createHash('sha256').update(secret.toLowerCase()).digest('base64url');
  }

  private async answer(
    scope: string,
    context: ExecutionContext,
    next: CallHandler<unknown>,
  ): Promise<unknown> {
    const request = context.switchToHttp().getRequest<Request>();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const inSteps = this.reflector.get<{ repeatable: boolean } | undefined>(
      COMMITS_IN_STEPS,
      context.getHandler(),
    );
    const keyed: KeyedRequest = {
      repeatable: inSteps?.repeatable ?? false,
      scope,
      key: validate(Key, request.headers['idempotency-key'], 'Idempotency-Key'),
      fingerprint: fingerprintOf(request),
      async handle() {
        const view = await lastValueFrom(next.handle());
        return { status: reply.statusCode, body: view === undefined ? null : JSON.stringify(view) };
      },
    };
    const { status, body, replayed } = await (inSteps
      ? this.keys.inSteps(keyed)
      : this.keys.inOneTransaction(keyed));

    reply.status(status);
    if (replayed) reply.header('idempotent-replayed', 'true');
    if (body !== null) reply.type(status < 400 ? 'application/json; charset=utf-8' : PROBLEM_JSON);
    return body ?? undefined;
  }
}

function isKeyedJson({ method, headers }: Request): boolean {
  if (method !== 'POST' || headers['idempotency-key'] === undefined) return false;
  return headers['content-type']?.toLowerCase().startsWith('application/json') ?? true;
}

/** The order of an object's members makes no difference. */
function fingerprintOf({ url, body = {} }: Request): Buffer {
  checkStorable(body);
  const sorted = (_name: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash('sha256')
    .update(JSON.stringify([url, body], sorted))
    .digest();
}
