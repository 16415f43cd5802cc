import { sumOf } from './allocation.js';

/** The claims that serve one line of a cart or an order, oldest first. */
export interface ClaimedLine<Claim> {
  readonly isPool: boolean;
  readonly quantity: number;
  readonly claims: readonly Claim[];
}

export interface LineClaim {
  readonly id: string;
  readonly productId: string;
  readonly quantity: number;
  readonly pinned: boolean;
}

/** The line's claims with the quantities that they keep when it shrinks. The newest units go first, and pinned ones last. */
export function keptClaims<Claim extends LineClaim>(
  { isPool, quantity, claims }: ClaimedLine<Claim>,
  kept: number,
): Claim[] {
  // A pool's unit is one of any item. A bundle's unit is some of each component.
  const groupOf = (claim: Claim): string => (isPool ? 'any' : claim.productId);
  const wanted = new Map<string, number>();
  return claims
    .toSorted((a, b) => Number(b.pinned) - Number(a.pinned))
    .map((claim) => {
      const group = groupOf(claim);
      const left =
        wanted.get(group) ?? (sumOf(claims.filter((other) => groupOf(other) === group)) / quantity) * kept;
      const keeps = Math.min(left, claim.quantity);
      wanted.set(group, left - keeps);
      return { ...claim, quantity: keeps };
    });
}
