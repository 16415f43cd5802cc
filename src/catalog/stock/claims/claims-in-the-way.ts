import { Problem } from '../../../platform/index.js';
import { type Busy, peakOccupancy } from '../../rules/peak-occupancy.js';
import type { Claim } from './claim.js';
import { claimView } from './claims.view.js';

const MAX_NAMED = 20;

/** The 409 for a change that would break live claims. It names the first of them. */
export function claimsInTheWay(
  cause: string,
  claims: readonly Claim[],
  extras: Record<string, unknown> = {},
): Problem {
  const named = claims.slice(0, MAX_NAMED);
  const ids = named.map(({ id }) => id).join(', ');
  const detail = `${cause} Release or move these claims first: ${ids}${claims.length > MAX_NAMED ? ', and more' : ''}.`;
  return new Problem('stock_claimed', detail, { ...extras, claims: named.map((claim) => claimView(claim)) });
}

export function busyOf({ from, busyUntil, quantity }: Claim): Busy {
  return { from: Number(from), until: busyUntil ? Number(busyUntil) : Infinity, quantity };
}

/** The first few claims that have a part in some instant at which more than `stock` units are claimed. */
export function uncoveredClaims(claims: readonly Claim[], stock: number): Claim[] {
  const ranges = claims.map(busyOf);
  const uncovered: Claim[] = [];
  for (const claim of claims) {
    if (peakOccupancy(ranges, busyOf(claim)) > stock && uncovered.push(claim) > MAX_NAMED) break;
  }
  return uncovered;
}
