/** A stay is one confirmed claim, or several in a row if its guest changes items. Nothing here touches the database. */
import type { Claim } from './claim.js';

export type StayClaims = readonly [Claim, ...Claim[]];

export const BOOKING_STATUSES = ['expected', 'checked_in', 'overdue', 'checked_out', 'no_show'] as const;
export type BookingStatus = (typeof BOOKING_STATUSES)[number];

export function lastOf(stay: StayClaims): Claim {
  return stay.at(-1) ?? stay[0];
}

/** Until when it was booked, whatever has become of its guest. */
export function bookedEnd({ bookedUntil, until }: Claim): number {
  return Number(bookedUntil ?? until);
}

/** Of one claim. A guest who has gone on to the next item is out of this one. */
function bookingStatus(claim: Claim, now: number): BookingStatus {
  if (claim.checkedOutAt) return 'checked_out';
  if (claim.status === 'forfeited') return 'no_show';
  if (!claim.checkedInAt) return 'expected';
  if (Number(claim.until ?? Infinity) > now) return 'checked_in';
  return claim.isContinued ? 'checked_out' : 'overdue';
}

/** `bookingStatus` in SQL. */
export function bookingStatusAt(claim: string, now: string): string {
  return `CASE WHEN ${claim}.checked_out_at IS NOT NULL THEN 'checked_out' WHEN ${claim}.status = 'forfeited' THEN 'no_show'
    WHEN ${claim}.checked_in_at IS NULL THEN 'expected' WHEN ${claim}.ends_at IS NULL OR ${claim}.ends_at > ${now} THEN 'checked_in'
    WHEN ${claim}.is_continued THEN 'checked_out' ELSE 'overdue' END`;
}

export function stayStatus(stay: StayClaims, now: number): BookingStatus {
  return bookingStatus(lastOf(stay), now);
}

/** Groups the claims of a line by their stays, oldest first. */
export function staysIn(claims: readonly Claim[]): StayClaims[] {
  return claims
    .filter(({ continuesId }) => continuesId === null)
    .map((first) => [
      first,
      ...claims
        .filter(({ continuesId }) => continuesId === first.id)
        .sort((a, b) => Number(a.from) - Number(b.from)),
    ]);
}

/** Makes claims that are in order into one stay. */
export function linked(claims: readonly Claim[]): Claim[] {
  return claims.map((claim, index) => ({
    ...claim,
    continuesId: index === 0 ? null : (claims[0]?.id ?? null),
    isContinued: index < claims.length - 1,
  }));
}

/** The claim with another end, and as long a buffer after it. */
export function endingAt(claim: Claim, until: Date | number | null): Claim {
  if (until === null) return { ...claim, until, busyUntil: null };
  const buffer = Number(claim.busyUntil) - Number(claim.until);
  return { ...claim, until: new Date(until), busyUntil: new Date(Number(until) + buffer) };
}
