import { Injectable } from '@nestjs/common';
import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { can, ORDER_TOKEN } from '../accounts/index.js';
import { type Actor, HttpPlugins } from '../platform/index.js';
import type { Order } from './order.js';

export function newAccessToken(): string {
  return randomBytes(32).toString('hex');
}

/** Says whose an order is. The request's `Order-Token` is kept beside it, since a model type is told only of the actor. */
@Injectable()
export class OrderAccess {
  private readonly tokens = new AsyncLocalStorage<string>();

  constructor(plugins: HttpPlugins) {
    plugins.add((fastify) => {
      fastify.addHook('preHandler', ({ headers: { [ORDER_TOKEN]: token } }, _reply, done) => {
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
