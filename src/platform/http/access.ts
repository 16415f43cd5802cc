import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';

/**
 * Who may call a route. One that doesn't say is for `user`s.
 * - `tokenless`: anyone, and a bad token is ignored, so that a stale one can't block a login.
 * - `public`: anyone, but a bad token is refused rather than taken for a guest.
 */
export type AccessLevel = 'tokenless' | 'public' | 'user' | 'admin';

export const ACCESS = Symbol('access');

/** On a controller or a route. The route's wins. */
export function Access(level: AccessLevel): ClassDecorator & MethodDecorator {
  return applyDecorators(SetMetadata(ACCESS, level), ApiExtension('x-access', level));
}
