import type { LoggerService } from '@nestjs/common';
import pino, { type Logger } from 'pino';
import { errorCode } from '../problems/causes.js';

export type PinoLogger = Logger;

/** JSON lines, or readable ones on a terminal. */
export async function createLogger(
  level: string,
  stream: typeof process.stdout | typeof process.stderr,
): Promise<Logger> {
  const destination = stream.isTTY
    ? (await import('pino-pretty')).build({ destination: stream.fd, sync: true, singleLine: true })
    : pino.destination({ fd: stream.fd, sync: false });
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    destination,
  );
}

/** Only these members leave: a failed query also carries its parameters, which may be secrets. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause === undefined ? undefined : describeError(error.cause);
  return { type: error.name, code: errorCode(error), message: error.message, stack: error.stack, cause };
}

const FRAMEWORK_CHATTER = /^(Nest\w+|InstanceLoader|Route[rs]\w+|LegacyRouteConverter|ExceptionHandler)$/;

/** Sends Nest's `Logger` to pino. Call it as `logger.warn('What happened', { err, fileId })`. */
export class NestLogger implements LoggerService {
  constructor(private readonly target: Logger) {}

  debug(message: unknown, ...rest: unknown[]): void {
    this.write('debug', message, rest);
  }

  log(message: unknown, ...rest: unknown[]): void {
    this.write('info', message, rest);
  }

  warn(message: unknown, ...rest: unknown[]): void {
    this.write('warn', message, rest);
  }

  error(message: unknown, ...rest: unknown[]): void {
    this.write('error', message, rest);
  }

  private write(level: pino.Level, message: unknown, rest: unknown[]): void {
    const context = rest.findLast((value) => typeof value === 'string');
    const fields = rest.find((value) => typeof value === 'object');
    const err = message instanceof Error ? message : undefined;
    const isChatter = FRAMEWORK_CHATTER.test(context ?? '');
    this.target[isChatter ? 'debug' : level]({ context, err, ...fields }, String(message));
  }
}
