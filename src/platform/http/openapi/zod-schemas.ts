import type { SwaggerDocumentOptions } from '@nestjs/swagger';
import { z } from 'zod';
import { withMarkedNames } from './schema-names.js';

/** Turns a route's zod schema into OpenAPI's, with the named schemas inside it as components. */
export const convertZodSchema: SwaggerDocumentOptions['standardSchemaConverter'] = (
  source,
  { schemaType },
) => {
  if (!(source instanceof z.ZodType)) return undefined;
  return withMarkedNames(
    z.toJSONSchema(source, { target: 'openapi-3.0', io: schemaType, override: keepDefault }),
  );
};

/** Zod leaves out the default of whatever is read from text, such as `limit`, in case no request could say it. */
function keepDefault({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: unknown;
  jsonSchema: { default?: unknown };
}): void {
  if (!(zodSchema instanceof z.ZodDefault)) return;
  const { defaultValue } = zodSchema.def;
  if (zodSchema.safeParse(defaultValue).success) jsonSchema.default = defaultValue;
}
