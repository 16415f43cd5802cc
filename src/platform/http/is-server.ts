import type { HttpAdapterHost } from '@nestjs/core';

/** Only a server has an adapter, whatever Nest's types say. A command or a script has none. */
export function isServer({ httpAdapter }: Partial<HttpAdapterHost>): boolean {
  return Boolean(httpAdapter);
}
