/** Who is asking. A guest is `null`. */
export interface Actor {
  readonly id: string;
  readonly isAdmin: boolean;
  /** Has the role `staff`, which an admin doesn't. */
  readonly isStaff?: boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    actor: Actor | null;
    /** No rate limit applies to it. */
    isUnlimited: boolean;
  }
}
