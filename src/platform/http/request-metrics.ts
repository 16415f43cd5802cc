import type { FastifyInstance } from 'fastify';
import type { Metrics } from '../metrics/metrics.js';

/** By the route's pattern, as in the log. URLs are without number, and may hold a cart's id or a signature. */
export function measureRequests(fastify: FastifyInstance, metrics: Metrics): void {
  const answers = metrics.counter({
    name: 'http_requests_total',
    help: 'Requests that were answered',
    labelNames: ['method', 'route', 'status'],
  });
  const durations = metrics.durations({
    name: 'http_request_duration_seconds',
    help: 'From the first byte of a request to the last of its answer',
    labelNames: ['method', 'route'],
  });
  fastify.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
    const route = routeOptions.url ?? 'unmatched';
    answers.inc({ method, route, status: reply.statusCode });
    durations.observe({ method, route }, reply.elapsedTime / 1000);
    done();
  });
}
