/** What becomes of a sold line's bookings when it shrinks, or gets other dates or another item. Nothing here touches the database. */
import { Problem } from '../../../platform/index.js';
import { keptClaims } from '../../rules/kept-claims.js';
import { overlaps, type Period } from '../../rules/period.js';
import type { Claim } from '../../stock/claims/claim.js';
import {
  bookedEnd,
  type BookingStatus,
  endingAt,
  lastOf,
  linked,
  type StayClaims,
  staysIn,
  stayStatus,
} from '../../stock/claims/stays.js';

/** What may change so that a claim fits: nothing, the items of other claims, or in the end its own item too. */
export type Leeway = 'none' | 'others' | 'any';

export interface Placement {
  readonly claim: Claim;
  readonly leeway: Leeway;
  /** Another item of its pool. */
  readonly itemId?: string;
}

export interface LineChange {
  readonly name: string;
  readonly isPool: boolean;
  readonly quantity: number;
  /** Its confirmed and forfeited claims. */
  readonly claims: readonly Claim[];
  /** How many of the quantity stay. */
  readonly kept: number;
  /** Null if it keeps its period. */
  readonly period: Period | null;
  readonly itemId?: string;
}

/** A claim as it is to be stored, or one that must find room first. */
export type Rescheduled = Claim | Placement;

/** When a line shrinks, those who are here keep their rooms before those who aren't. */
const STAYS_FIRST: BookingStatus[] = ['overdue', 'checked_in', 'checked_out', 'expected', 'no_show'];

export function hasBegun(stay: StayClaims, now: number): boolean {
  const status = stayStatus(stay, now);
  return status === 'expected' ? Number(stay[0].from) <= now : status !== 'no_show';
}

export function stayBegun(name: string): Problem {
  const advice =
    "If the guest hasn't come, mark them as a no-show first, and if they have only just checked in, undo that. " +
    'Otherwise end this line early and add another, or move them within their pool with PATCH /api/claims/{id}.';
  return new Problem(
    'stay_begun',
    `The stay in ${name} has begun, so it keeps its start and its room. ${advice}`,
  );
}

export function rescheduled(change: LineChange, now: number): Rescheduled[] {
  const rank = (stay: StayClaims): number => STAYS_FIRST.indexOf(stayStatus(stay, now));
  const stays = staysIn(change.claims).sort((a, b) => rank(a) - rank(b));
  const units = keptClaims({ ...change, claims: stays.map((stay) => ({ ...stay[0], stay })) }, change.kept);
  return units.flatMap(({ stay, quantity }) => {
    if (quantity > 0) return changed(stay, quantity, change, now);
    if (!['checked_in', 'overdue'].includes(stayStatus(stay, now))) return stay.map(released);
    throw new Problem(
      'stay_begun',
      `A guest of ${change.name} is checked in. Check them out, or undo that, first.`,
    );
  });
}

function changed(stay: StayClaims, quantity: number, change: LineChange, now: number): Rescheduled[] {
  const { name, itemId } = change;
  const booked = { from: Number(stay[0].from), until: bookedEnd(lastOf(stay)) };
  const period = change.period ?? booked;
  const [isBegun, movesStart] = [hasBegun(stay, now), period.from !== booked.from];
  const movesItem = itemId !== undefined && itemId !== lastOf(stay).productId;
  if (isBegun && (movesStart || movesItem)) throw stayBegun(name);

  const overlapping = stay.filter((part) =>
    overlaps({ from: Number(part.from), until: bookedEnd(part) }, period),
  );
  const kept = movesItem || overlapping.length === 0 ? [stay[0]] : overlapping;
  const dropped = stay.filter((part) => !kept.includes(part)).map(released);
  const parts = linked(kept).map((part) => ({ ...part, quantity }));

  // What has been given up can be charged for time that needs no room. A no-show who is given a new start is expected again.
  if (stay[0].bookedUntil && !movesStart) {
    if (period.until <= Math.max(booked.until, now) && !movesItem)
      return [...dropped, ...parts.map((part) => shortened(part, period))];
    const detail = `A booking of ${name} is ${stayStatus(stay, now)}, and holds no room. Undo that, or add a line for those who stay on.`;
    throw new Problem('booking_move_not_allowed', detail);
  }
  const fitted = parts.map((part): Rescheduled => {
    const claim: Claim = {
      ...(part.isContinued ? part : endingAt(part, period.until)),
      from: part.continuesId ? part.from : new Date(period.from),
      status: 'confirmed',
      bookedUntil: null,
      pinned: part.pinned || itemId !== undefined,
    };
    const grows =
      claim.from < part.from || Number(claim.until) > Number(part.until) || part.status === 'forfeited';
    if (!grows && !movesItem) return claim;
    return {
      claim,
      itemId: movesItem ? itemId : undefined,
      leeway: isBegun || claim.pinned ? 'others' : 'any',
    };
  });
  return [...dropped, ...fitted];
}

/** For a guest who has left, or never came. */
function shortened(part: Claim, { until }: Period): Claim {
  if (part.isContinued) return part;
  return { ...endingAt(part, Math.min(Number(part.until), until)), bookedUntil: new Date(until) };
}

function released(claim: Claim): Claim {
  return { ...claim, status: 'released' };
}
