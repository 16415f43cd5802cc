import type { Type } from '@nestjs/common';
import type { ValidationError } from 'class-validator';
import { z } from 'zod';
import { type FieldError, invalidFields } from '../problems/problem.js';
import { fieldName, MAX_REPORTED, UNKNOWN_FIELD, validate } from './validation.js';

const AnyObject = z.record(z.string(), z.unknown());

/**
 * `validate` for a class-validator class. As with the built-in routes, a body may have no unknown field, and a
 * query's are dropped. Both libraries are loaded on first use.
 */
export async function validateClass(
  Dto: Type<object>,
  value: unknown,
  { strict, name }: { strict: boolean; name?: string },
): Promise<object> {
  const [{ plainToInstance }, validator] = await Promise.all([
    import('class-transformer'),
    import('class-validator'),
  ]);
  const instance = plainToInstance(Dto, validate(AnyObject, value, name));
  const options = {
    whitelist: true,
    forbidNonWhitelisted: strict,
    forbidUnknownValues: false,
    stopAtFirstError: true,
  };
  const errors = (await validator.validate(instance, options)).flatMap((error) =>
    fieldErrors(error, name ? [name] : []),
  );
  if (errors.length === 0) return instance;
  // As zod has it, unknown fields come last.
  throw invalidFields(
    errors
      .sort((a, b) => Number(a.message === UNKNOWN_FIELD) - Number(b.message === UNKNOWN_FIELD))
      .slice(0, MAX_REPORTED),
  );
}

function fieldErrors(error: ValidationError, parents: string[]): FieldError[] {
  const path = [...parents, error.property];
  const own = Object.entries(error.constraints ?? {}).slice(0, 1);
  return [
    ...own.map(([rule, message]) => ({ field: fieldName(path), message: messageOf(error, rule, message) })),
    ...(error.children ?? []).flatMap((child) => fieldErrors(child, path)),
  ];
}

/** Worded to follow the field's name, with which class-validator begins its own messages. */
function messageOf(error: ValidationError, rule: string, message: string): string {
  if (rule === 'whitelistValidation') return UNKNOWN_FIELD;
  if (error.value === undefined) return 'is required';
  const each = `each value in ${error.property} `;
  if (message.startsWith(each)) return `has a value that ${message.slice(each.length)}`;
  return message.startsWith(`${error.property} `) ? message.slice(error.property.length + 1) : message;
}
