import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { StartError } from '../config/start-error.js';

/**
 * Who may call a route. One that doesn't say is for `user`s.
 * - `tokenless`: anyone, and a bad token is ignored, so that a stale one can't block a login.
 * - `public`: anyone, but a bad token is refused rather than taken for a guest.
 */
export type AccessLevel = (typeof LEVELS)[number];
const LEVELS = ['tokenless', 'public', 'user', 'admin'] as const;

export const ACCESS = Symbol('access');

/** On a controller or a route. The route's wins. */
export function Access(level: AccessLevel): ClassDecorator & MethodDecorator {
  // A module in plain JavaScript may guess, and its route would be open to every customer.
  if (!LEVELS.includes(level))
    throw new StartError(`@Access takes one of ${LEVELS.join(', ')}, not ${level}.`);
  return applyDecorators(SetMetadata(ACCESS, level), ApiExtension('x-access', level));
}
