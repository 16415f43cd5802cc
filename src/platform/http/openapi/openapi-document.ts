import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { PlatformSettings } from '../../config/platform.settings.js';
import { VERSION } from '../../config/version.js';
import { METHODS, type Route } from './openapi-types.js';
import { describeProblems, problemSchema } from './problem-responses.js';
import { describeRequest } from './request-details.js';
import { withSettledNames } from './schema-names.js';
import { tidySchemas } from './tidy-schemas.js';
import { convertZodSchema } from './zod-schemas.js';

const DESCRIPTION = `A backend for shops that sell things and book things.

- Get a token from \`POST /api/account/login\`, and give it to **Authorize**.
- Money is a whole number of the currency's minor unit, and a period ends just before its \`until\`.
- An error has a stable \`code\`. Later versions may add codes, and fields to any response.`;

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const head = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Holdfast')
    .setDescription(DESCRIPTION)
    .setVersion(VERSION)
    // A guessed address would be another origin to a browser that came by `localhost`, and so be blocked.
    .addServer(new PlatformSettings().PUBLIC_URL ?? '/')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'authToken' })
    .build();
  const draft = SwaggerModule.createDocument(app, head, { standardSchemaConverter: convertZodSchema });
  // Swagger shares objects between operations, and with the decorators that they came from, so this must be a copy.
  const document = withSettledNames(draft);

  for (const route of routesOf(document)) {
    route.operation.operationId = operationIdOf(route);
    describeRequest(route);
    describeProblems(route);
    tidySchemas(route.operation.parameters, 'request');
    tidySchemas(route.operation.requestBody, 'request');
    tidySchemas(route.operation.responses, 'response');
  }
  const { schemas } = document.components ?? {};
  tidySchemas(schemas, 'response');
  return {
    ...document,
    components: { ...document.components, schemas: { ...schemas, Problem: problemSchema() } },
  };
}

function routesOf({ paths }: OpenAPIObject): Route[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    METHODS.flatMap((method) => (item[method] ? { method, path, operation: item[method] } : [])),
  );
}

/** Generated clients name their methods by it, so it follows the route and not our classes: `getCartsById`. */
function operationIdOf({ method, path }: Route): string {
  const words = path
    .replace(/^\/api\//, '')
    .replaceAll('{', 'by/')
    .split(/[^a-z\d]+/i);
  return method + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}
