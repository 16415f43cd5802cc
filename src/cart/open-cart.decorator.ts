import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Uuid, validate } from '../platform/index.js';
import type { CartRef } from './cart-store.js';

const CartInPath = createParamDecorator((_data: unknown, context: ExecutionContext): CartRef => {
  const { params, actor, ip } = context
    .switchToHttp()
    .getRequest<FastifyRequest<{ Params: { id: string } }>>();
  return { id: validate(Uuid, params.id, 'id'), actor, address: ip };
});

/** The cart in the path, with the caller. */
export function OpenCart(): ParameterDecorator {
  return (target, method, index) => {
    CartInPath()(target, method, index);
    const route = method === undefined ? undefined : Object.getOwnPropertyDescriptor(target, method);
    if (method && route)
      ApiParam({ name: 'id', schema: { type: 'string', format: 'uuid' } })(target, method, route);
  };
}
