import {
  applyDecorators,
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  SetMetadata,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiExtension } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ACCESS, Access, type AccessLevel, type Actor, HttpPlugins, Problem } from '../platform/index.js';
import { can, isForStaff, type Permission } from './permissions.js';
import { TokensService } from './tokens.service.js';

/** The `Actor` behind the request. On a public route it may be null. */
export const Caller = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<FastifyRequest>().actor,
);

const PERMISSION = Symbol('permission');

/** Opens a controller or a route only to those who have the permission. */
export function Requires(permission: Permission): ClassDecorator & MethodDecorator {
  return applyDecorators(
    Access('admin'),
    SetMetadata(PERMISSION, permission),
    ApiExtension('x-staff', isForStaff(permission)),
  );
}

/** Closes every route that `@Access` doesn't open. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    tokens: TokensService,
    plugins: HttpPlugins,
  ) {
    // The token is read before any guard runs, because the rate limit must know who is asking.
    plugins.add((fastify) => {
      fastify.addHook('onRequest', (request, _reply, done) => {
        const token = bearerToken(request);
        if (token === undefined) {
          done();
          return;
        }
        tokens.authenticate(token).then((bearer) => {
          request.actor = bearer ?? null;
          request.isUnlimited = can(bearer, 'limits.exceed');
          done();
        }, done);
      });
    });
  }

  canActivate(context: ExecutionContext): boolean {
    const targets = [context.getHandler(), context.getClass()];
    const level = this.reflector.getAllAndOverride<AccessLevel | undefined>(ACCESS, targets) ?? 'user';
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    if (level === 'tokenless') return true;
    if (request.actor) {
      if (level === 'admin') requirePermission(request.actor, this.permissionFor(targets));
    } else if (bearerToken(request) !== undefined) {
      throw new Problem('invalid_token', 'The token is unknown, expired or revoked. Log in again.');
    } else if (level !== 'public') {
      throw tokenRequired();
    }
    return true;
  }

  private permissionFor(targets: Parameters<Reflector['getAll']>[1]): Permission {
    return this.reflector.getAllAndOverride<Permission | undefined>(PERMISSION, targets) ?? 'shop.administer';
  }
}

export function tokenRequired(): Problem {
  return new Problem('token_required', 'Send a token, as "Authorization: Bearer <authToken>".');
}

function requirePermission(actor: Actor, permission: Permission): void {
  if (can(actor, permission)) return;
  throw new Problem('forbidden', `Only ${isForStaff(permission) ? 'staff' : 'admins'} may do this.`);
}

/** Other schemes, such as a proxy's Basic, are not meant for us. */
function bearerToken(request: FastifyRequest): string | undefined {
  return /^\s*bearer\b(.*)/i.exec(request.headers.authorization ?? '')?.[1]?.trim();
}
