import type { Claim } from './claim.js';

/**
 * When a claim takes units away. It counts while it is confirmed, or held and not lapsed, and is live while it
 * counts and its busy range hasn't ended. The database has the first half as `claim_counts`, for its own functions.
 */

type Timing = Pick<Claim, 'status' | 'expiresAt' | 'busyUntil'>;

/** The instant at which it stops being live, unless it is changed before. */
export function liveUntil({ status, expiresAt, busyUntil }: Timing): number {
  if (status !== 'held' && status !== 'confirmed') return -Infinity;
  return Math.min(status === 'held' ? Number(expiresAt) : Infinity, Number(busyUntil ?? Infinity));
}

export function isLive(claim: Timing, now: number): boolean {
  return liveUntil(claim) > now;
}

/** A hold stops counting at the instant it lapses, whenever that is recorded. */
export function hasLapsed({ status, expiresAt }: Timing, now: number): boolean {
  return status === 'held' && Number(expiresAt) <= now;
}

// The same in SQL. Each takes the alias of the table, and SQL for an instant.

export function countsAt(claim: string, now: string): string {
  return `claim_counts(${claim}.status, ${claim}.expires_at, ${now})`;
}

export function liveAt(claim: string, now: string): string {
  return `${countsAt(claim, now)} AND ${claim}.busy && tstzrange(${now}, NULL)`;
}

export function heldAt(claim: string, now: string): string {
  return `${claim}.status = 'held' AND ${claim}.expires_at > ${now}`;
}

export function lapsedAt(claim: string, now: string): string {
  return `${claim}.status = 'held' AND ${claim}.expires_at <= ${now}`;
}

/** `liveUntil`, for a hold. */
export function heldUntil(claim: string): string {
  return `least(${claim}.expires_at, upper(${claim}.busy))`;
}

/** No end has been recorded for it, though it may have lapsed or be over. */
export function unended(claim: string): string {
  return `${claim}.status IN ('held', 'confirmed')`;
}

/** The same, or given up in a way that the front desk can undo. */
export function unreleased(claim: string): string {
  return `${claim}.status IN ('held', 'confirmed', 'forfeited')`;
}

/** Checked in, and not yet out. */
export function inHouse(claim: string): string {
  return `${claim}.status = 'confirmed' AND ${claim}.checked_in_at IS NOT NULL AND ${claim}.checked_out_at IS NULL`;
}

/** Confirmed, whatever has become of the guest, and booked for some of the range or up to its very start. */
export function bookedDuring(claim: string, range: string): string {
  return `${claim}.status IN ('confirmed', 'forfeited')
    AND tstzrange(lower(${claim}.busy), coalesce(${claim}.booked_until, ${claim}.ends_at), '[]') && ${range}`;
}

/** The peak of a product's live claims from an instant on. Most products have none, and need no call. */
export function peakClaimed(product: string, since: string): string {
  return `CASE WHEN (SELECT true FROM claims WHERE product_id = ${product}.id AND ${unended('claims')} LIMIT 1)
    THEN peak_claimed(${product}.id, ${since}) ELSE 0 END`;
}
