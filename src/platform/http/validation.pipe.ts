import { type ArgumentMetadata, Injectable, type PipeTransform } from '@nestjs/common';
import { z } from 'zod';
import { validate } from '../validation/validation.js';

/** Applies the schema in `@Body({ schema })`, `@Query({ schema })` and `@Param(name, { schema })`. */
@Injectable()
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, type, data }: ArgumentMetadata): unknown {
    if (!(schema instanceof z.ZodType)) return value;
    return validate(schema, type === 'body' && value === undefined ? {} : value, data);
  }
}
