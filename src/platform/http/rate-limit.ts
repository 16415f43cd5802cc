import rateLimit, { normalizeIP } from '@fastify/rate-limit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from '../problems/problem.js';
import { MINUTE } from '../time/durations.js';

/** Counts a user's or, for guests, an address's requests to `/api`. Each instance counts for itself. */
export async function limitRate(fastify: FastifyInstance, perMinute: number): Promise<void> {
  await fastify.register(rateLimit, {
    global: perMinute > 0,
    max: perMinute,
    timeWindow: MINUTE,
    keyGenerator: (request) => request.actor?.id ?? request.ip,
    allowList: (request) => request.isUnlimited || !request.routeOptions.url?.startsWith('/api/'),
    errorResponseBuilder: (_request, { ttl }) => rateLimited(`make ${perMinute} requests`, ttl),
  });
}

/** The user, or else the address. An IPv6 network counts as one, since its owner has every address in it. */
export function clientOf({ actor, ip }: Pick<FastifyRequest, 'actor' | 'ip'>): string {
  return actor?.id ?? normalizeIP(ip);
}

/** A count of its own for something costly, on whichever route that comes up. 0 is no limit. */
export class RateLimit {
  private counter?: ReturnType<FastifyInstance['createRateLimit']>;

  constructor(
    private readonly perMinute: number,
    private readonly things: string,
  ) {}

  async count(request: FastifyRequest): Promise<void> {
    if (this.perMinute === 0) return;
    this.counter ??= request.server.createRateLimit({
      max: this.perMinute,
      keyGenerator: clientOf,
      allowList: ({ isUnlimited }) => isUnlimited,
    });
    const state = await this.counter(request);
    if (!state.isAllowed && state.isExceeded)
      throw rateLimited(`ask for ${this.perMinute} ${this.things}`, state.ttl);
  }
}

function rateLimited(allowance: string, waitMs: number): Problem {
  return new Problem('rate_limited', `A client may ${allowance} a minute.`).retryAfter(waitMs / 1000);
}
