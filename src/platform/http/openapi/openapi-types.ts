import type { OpenAPIObject } from '@nestjs/swagger';
import type { ProblemCode } from '../../problems/catalogue.js';
import type { AccessLevel } from '../access.js';

/** An operation, with what `@Access`, `@Operation` and `@NoIdempotencyKeys` have noted on it. */
export type OperationObject = NonNullable<OpenAPIObject['paths'][string]['get']> & {
  /** Whether staff may call a route that is marked for admins. */
  'x-staff'?: boolean;
  'x-access'?: AccessLevel;
  'x-problems'?: ProblemCode[];
  'x-no-idempotency'?: boolean;
};

export const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const;

export interface Route {
  readonly method: (typeof METHODS)[number];
  readonly path: string;
  readonly operation: OperationObject;
}
