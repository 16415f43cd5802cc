import type { INestApplicationContext } from '@nestjs/common';

export function loadDemo(_app: INestApplicationContext): Promise<(baseUrl: string) => string> {
  return Promise.resolve((baseUrl) => baseUrl);
}
