import { RequestMethod, type Type } from '@nestjs/common';
import {
  METHOD_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
} from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner } from '@nestjs/core';
import { StartError } from '../../config/start-error.js';
import { NO_KEYS } from './idempotency-options.js';

/** A route that sends its own answer would send it before its key's transaction commits, and leave none to replay. */
export function requireReturnedAnswers(controller: Type): void {
  const prototype = controller.prototype as Record<string, object>;
  for (const name of new MetadataScanner().getAllMethodNames(prototype)) {
    const declared = (key: string | symbol): unknown =>
      Reflect.getMetadata(key, prototype[name] ?? {}) ?? Reflect.getMetadata(key, controller);
    const isPost = [RequestMethod.POST, RequestMethod.ALL].includes(
      declared(METHOD_METADATA) as RequestMethod,
    );
    if (isPost && !declared(NO_KEYS) && sendsItsAnswer(controller, name)) {
      throw new StartError(
        `${controller.name}.${name} answers through @Res(), so it can't honour an Idempotency-Key. ` +
          'Use @Res({ passthrough: true }) and return the answer, or mark it @NoIdempotencyKeys().',
      );
    }
  }
}

function sendsItsAnswer(controller: Type, name: string): boolean {
  const parameters = Object.keys(
    (Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) ?? {}) as object,
  );
  return (
    parameters.some((parameter) => parameter.startsWith(`${RouteParamtypes.RESPONSE}:`)) &&
    !Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, controller, name)
  );
}
