import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { type ProblemCode, Uuid, validate } from '../platform/index.js';
import type { CartRef } from './cart-store.js';

const CartInPath = createParamDecorator((_data: unknown, context: ExecutionContext): CartRef => {
  const { params, actor } = context.switchToHttp().getRequest<FastifyRequest<{ Params: { id: string } }>>();
  return { id: validate(Uuid, params.id, 'id'), actor };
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

/** What any change to a cart can be refused with. */
export const CHANGE_PROBLEMS: ProblemCode[] = ['cart_not_found', 'cart_closed'];

/** What claiming can be refused with. */
export const CLAIM_PROBLEMS: ProblemCode[] = [
  'product_not_found',
  'not_enough_stock',
  'product_unavailable',
  'variant_required',
  'not_buyable',
  'no_price',
  'booking_in_past',
  'booking_too_soon',
  'booking_too_short',
  'booking_too_long',
  'max_per_cart_exceeded',
  'cart_too_large',
];
