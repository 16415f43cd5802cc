import { type INestApplication, RequestMethod, UseInterceptors } from '@nestjs/common';
import { METHOD_METADATA } from '@nestjs/common/constants.js';
import { DiscoveryService } from '@nestjs/core';
import { IdempotencyInterceptor } from './idempotency.interceptor.js';

/** Puts the interceptor on every POST route. A global one would wrap each read in observables too. */
export function honourIdempotencyKeys(app: INestApplication): void {
  const intercept = UseInterceptors(app.get(IdempotencyInterceptor));
  for (const { metatype } of app.get(DiscoveryService).getControllers()) {
    const prototype = metatype?.prototype as object;
    for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const isPost = Reflect.getMetadata(METHOD_METADATA, method.value as object) === RequestMethod.POST;
      if (isPost) intercept(prototype, name, method);
    }
  }
}
