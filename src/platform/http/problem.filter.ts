import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { databaseProblem } from '../database/database-errors.js';
import type { ProblemCode } from '../problems/catalogue.js';
import { Problem } from '../problems/problem.js';

export const PROBLEM_JSON = 'application/problem+json; charset=utf-8';

/** For the exceptions of Nest that a shop's own controllers and guards throw. */
const CODES: Partial<Record<number, ProblemCode>> = {
  401: 'token_required',
  403: 'forbidden',
  409: 'conflict',
  422: 'validation_failed',
  429: 'rate_limited',
};

/** Every error leaves as a problem. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    sendProblem(error, http.getRequest(), http.getResponse());
  }
}

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const problem = toProblem(error, request);
  if (problem.status >= 500) request.server.log.error({ request_id: request.id, err: error }, problem.title);
  if (reply.raw.headersSent) {
    reply.raw.destroy();
    return;
  }
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 503) reply.header('retry-after', '5');
  reply
    .status(problem.status)
    .headers({ ...problem.headers, 'content-type': PROBLEM_JSON, 'cache-control': 'no-store' })
    .send(JSON.stringify(problem));
}

function toProblem(error: unknown, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof HttpException && error.getStatus() < 500) return frameworkProblem(error, request);
  return (
    databaseProblem(error) ??
    new Problem('internal_error', `Something went wrong. The log has it under request ${request.id}.`)
  );
}

function frameworkProblem(error: HttpException, request: FastifyRequest): Problem {
  switch (error.getStatus()) {
    case 404:
      if (!request.is404) return new Problem('not_found', messageOf(error));
      return new Problem(
        'route_not_found',
        `No route answers ${request.method} here. /api/docs lists them all.`,
      );
    case 413:
      return new Problem(
        'body_too_large',
        `The body must be at most ${request.routeOptions.bodyLimit} bytes.`,
      );
    case 415:
      return new Problem(
        'unsupported_media_type',
        `This route can't read ${request.headers['content-type'] ?? 'a body with no Content-Type'}. ` +
          'Send JSON as application/json, and files as multipart/form-data.',
      );
    default:
      return new Problem(CODES[error.getStatus()] ?? 'bad_request', messageOf(error));
  }
}

/** An exception that is given a list of messages, as by Nest's own pipes, has only its class's name as its `message`. */
function messageOf(error: HttpException): string {
  const { message } = Object(error.getResponse()) as { message?: unknown };
  return Array.isArray(message) ? message.join('; ') : error.message;
}
