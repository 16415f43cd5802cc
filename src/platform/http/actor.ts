/** Who is asking. A guest is `null`. */
export interface Actor {
  readonly id: string;
  readonly isAdmin: boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    actor: Actor | null;
    /** No rate limit applies to it. */
    isUnlimited: boolean;
  }
}
