import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { Problem } from '../problems/problem.js';
import { MINUTE } from '../time/durations.js';

/** Counts a user's or, for guests, an address's requests to `/api`. Each instance counts for itself. */
export async function limitRate(fastify: FastifyInstance, perMinute: number): Promise<void> {
  if (perMinute === 0) return;
  await fastify.register(rateLimit, {
    max: perMinute,
    timeWindow: MINUTE,
    keyGenerator: (request) => request.actor?.id ?? request.ip,
    allowList: (request) => request.actor?.isAdmin === true || !request.routeOptions.url?.startsWith('/api/'),
    errorResponseBuilder: (_request, { ttl }) =>
      new Problem('rate_limited', `A client may make ${perMinute} requests a minute.`).retryAfter(ttl / 1000),
  });
}
