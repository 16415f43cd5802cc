import type { Period } from '../../rules/period.js';
import type { Sellable } from '../../rules/sellable.js';
import { lastOf, type StayClaims } from '../../stock/claims/stays.js';
import { hasBegun, type LineChange } from '../planning/rescheduling.js';

/** A channel's stay that doesn't fit has a piece for each stretch that was free. Nothing here touches the database. */

export function periodOf(piece: StayClaims): Period {
  return { from: Number(piece[0].from), until: Number(lastOf(piece).until) };
}

/** The desk has checked its guest out, or marked a no-show. Its nights are not claimed again for this stay. */
export function isGivenUp(piece: StayClaims): boolean {
  return lastOf(piece).bookedUntil !== null;
}

/** Gives the piece another period. One that has begun keeps its start. */
export function changeOf(
  piece: StayClaims,
  { from, until }: Period,
  now: number,
): LineChange & { period: Period } {
  const period = { from: hasBegun(piece, now) ? periodOf(piece).from : from, until };
  return { name: piece[0].note ?? '', isPool: false, quantity: 1, kept: 1, claims: piece, period };
}

/** One piece grows to the whole stay, or one for each component of a bundle. Of the others, what isn't over is spare. */
export function staysToStretch(
  pieces: readonly StayClaims[],
  { kind }: Sellable,
  now: number,
): { kept: StayClaims[]; spare: StayClaims[] } {
  const isOver = (piece: StayClaims): boolean => periodOf(piece).until <= now;
  const rank = (piece: StayClaims): number => (piece[0].checkedInAt ? 0 : isOver(piece) ? 2 : 1);
  const ranked = pieces.toSorted((a, b) => rank(a) - rank(b) || periodOf(a).from - periodOf(b).from);
  const isAlike = (a: StayClaims, b: StayClaims): boolean =>
    kind !== 'bundle' || a[0].productId === b[0].productId;
  const kept = ranked.filter((piece) => piece === ranked.find((other) => isAlike(piece, other)));
  return { kept, spare: ranked.filter((piece) => !kept.includes(piece) && !isOver(piece)) };
}
