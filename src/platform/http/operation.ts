import { applyDecorators, HttpCode, Param } from '@nestjs/common';
import { ApiExtension, ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { z } from 'zod';
import type { ProblemCode } from '../problems/catalogue.js';
import { Uuid } from '../validation/fields.js';

export interface OperationOptions {
  summary: string;
  description?: string;
  /** 200 with `returns`, and 204 without. */
  status?: number;
  returns?: z.ZodType;
  /** The refusals particular to this route. Those that any route can give are added to the document. */
  problems?: ProblemCode[];
}

/** Sets a route's status, and describes it for OpenAPI. */
export function Operation({ status, returns, problems = [], ...text }: OperationOptions): MethodDecorator {
  const code = status ?? (returns ? 200 : 204);
  return applyDecorators(
    HttpCode(code),
    ApiOperation(text),
    ApiResponse({ status: code, description: 'Success', ...(returns && { standardSchema: returns }) }),
    ApiExtension('x-problems', problems),
  );
}

/** A UUID in the path. */
export function IdParam(name = 'id'): ParameterDecorator {
  return Param(name, { schema: Uuid });
}
