import { applyDecorators, type CanActivate, type ExecutionContext, UseGuards } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Access } from '../platform/index.js';
import { tokenRequired } from './access.guard.js';

export const ORDER_TOKEN = 'order-token';

class SomeTokenGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { actor, headers } = context.switchToHttp().getRequest<FastifyRequest>();
    if (!actor && !headers[ORDER_TOKEN]) throw tokenRequired();
    return true;
  }
}

/** For a route that takes a user's token or an order's. Whether that fits the order is checked when the order is read. */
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
