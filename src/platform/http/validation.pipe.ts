import { type ArgumentMetadata, Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { z } from 'zod';
import { validateClass } from '../validation/class-validation.js';
import { validate } from '../validation/validation.js';

/** What the compiler records for a parameter whose type is no class of the application's. */
const NOT_DTOS = new Set<unknown>([undefined, Object, String, Number, Boolean, BigInt, Array, Date, Buffer]);

/** Applies the zod schema in `@Body({ schema })`, `@Query({ schema })` and `@Param(name, { schema })`, or else the parameter's class. */
@Injectable()
export class ValidationPipe implements PipeTransform {
  transform(given: unknown, { schema, metatype, type, data: name }: ArgumentMetadata): unknown {
    const value = type === 'body' && given === undefined ? {} : given;
    if (schema instanceof z.ZodType) return validate(schema, value, name);
    if (type === 'custom' || NOT_DTOS.has(metatype)) return given;
    return validateClass(metatype as Type<object>, value, { strict: type === 'body', name });
  }
}
