import {
  applyDecorators,
  type CanActivate,
  type ExecutionContext,
  Injectable,
  UseGuards,
} from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { can, tokenRequired } from '../accounts/index.js';
import { Access, type Actor, HttpPlugins } from '../platform/index.js';
import type { Order } from './order.js';

const HEADER = 'order-token';

export function newAccessToken(): string {
  return randomBytes(32).toString('hex');
}

/** Says whose an order is. The request's `Order-Token` is kept beside it, since a model type is told only of the actor. */
@Injectable()
export class OrderAccess {
  private readonly tokens = new AsyncLocalStorage<string>();

  constructor(plugins: HttpPlugins) {
    plugins.add((fastify) => {
      fastify.addHook('preHandler', ({ headers: { [HEADER]: token } }, _reply, done) => {
        if (typeof token === 'string') this.tokens.run(token, done);
        else done();
      });
    });
  }

  /** Staff, its user, and whoever holds its token. */
  mayRead({ userId, accessToken }: Pick<Order, 'userId' | 'accessToken'>, actor: Actor | null): boolean {
    if (actor && (can(actor, 'orders.manage') || actor.id === userId)) return true;
    const token = this.tokens.getStore();
    return token !== undefined && timingSafeEqual(digestOf(token), digestOf(accessToken));
  }
}

function digestOf(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}

class SomeTokenGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { actor, headers } = context.switchToHttp().getRequest<FastifyRequest>();
    if (!actor && !headers[HEADER]) throw tokenRequired();
    return true;
  }
}

/** For a route that takes a user's token or an order's. It must ask `OrderAccess` whether that fits the order. */
export function ForOrderHolders(): MethodDecorator {
  return applyDecorators(
    Access('public'),
    UseGuards(SomeTokenGuard),
    ApiHeader({
      name: 'Order-Token',
      required: false,
      description: "The order's `access_token`, in place of a user's token",
    }),
  );
}
