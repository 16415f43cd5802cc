import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';

export const NO_KEYS = Symbol('no idempotency keys');
export const GUEST_SCOPE = Symbol('guest idempotency scope');
export const COMMITS_IN_STEPS = Symbol('commits in steps');

/** For routes whose answers are secrets that must not be stored, or that nobody retries by key. */
export function NoIdempotencyKeys(): ClassDecorator & MethodDecorator {
  return applyDecorators(SetMetadata(NO_KEYS, true), ApiExtension('x-no-idempotency', true));
}

/** Guests can't be told apart, except by a secret in the path. Their keys count within that parameter. */
export function GuestKeysWithin(parameter: string): ClassDecorator & MethodDecorator {
  return SetMetadata(GUEST_SCOPE, parameter);
}

/**
 * A keyed request normally runs in one transaction with its key. Mark a route that must commit before it
 * answers, such as one that calls the network or streams to storage: its key is committed first instead.
 * It must save a `Checkpoint` with what it makes, unless it is `repeatable`: without a second effect by its nature.
 */
export function CommitsInSteps({ repeatable = false } = {}): MethodDecorator {
  return SetMetadata(COMMITS_IN_STEPS, { repeatable });
}
