/** What the front desk's four actions make of a stay's claims. Nothing here touches the database. */
import { DAY, Problem } from '../../../platform/index.js';
import type { Claim } from '../../stock/claims/claim.js';
import {
  type BookingStatus,
  endingAt,
  lastOf,
  type StayClaims,
  stayStatus,
} from '../../stock/claims/stays.js';

export type DeskAction = 'check-in' | 'check-out' | 'no-show' | 'undo';

const ALLOWED_FROM: Record<DeskAction, BookingStatus[]> = {
  'check-in': ['expected'],
  'check-out': ['expected', 'checked_in', 'overdue'],
  'no-show': ['expected'],
  undo: ['checked_in', 'overdue', 'checked_out', 'no_show'],
};

/** It throws a 409 if the stay doesn't allow the action. */
export function afterAction(stay: StayClaims, action: DeskAction, now: number): Claim[] {
  const status = stayStatus(stay, now);
  const objection = ALLOWED_FROM[action].includes(status)
    ? timingObjection(stay, action, now)
    : `is ${status}`;
  if (objection) {
    const detail = `There can be no ${action}, since the booking ${objection}.`;
    throw new Problem('booking_move_not_allowed', detail, { booking_status: status });
  }
  const change = { 'check-in': checkedIn, 'check-out': checkedOut, 'no-show': forfeited, undo: undone }[
    action
  ];
  return stay.map((claim) => change(claim, now));
}

function timingObjection(stay: StayClaims, action: DeskAction, now: number): string | null {
  const [start, end] = [Number(stay[0].from), Number(lastOf(stay).until ?? Infinity)];
  if (action === 'check-in' && start > now + DAY)
    return 'starts more than a day from now. Change its dates first';
  if (action === 'check-in' && end <= now) return 'is over';
  if (action === 'check-out' && start > now && !stay[0].checkedInAt) return "hasn't begun";
  return null;
}

function checkedIn(claim: Claim, now: number): Claim {
  return { ...claim, checkedInAt: new Date(now), pinned: true, pinnedBefore: claim.pinned };
}

/** The buffer still follows, since the room has been used. */
function checkedOut(claim: Claim, now: number): Claim {
  const left = { ...claim, checkedOutAt: new Date(now), bookedUntil: claim.until };
  if (Number(claim.from) >= now) return forfeited(left);
  return Number(claim.until ?? Infinity) > now ? endingAt(left, now) : left;
}

function forfeited(claim: Claim): Claim {
  return { ...claim, status: 'forfeited', bookedUntil: claim.until };
}

/** Takes back the latest action. */
function undone(claim: Claim): Claim {
  if (!claim.checkedOutAt && claim.status !== 'forfeited')
    return { ...claim, checkedInAt: null, pinned: claim.pinnedBefore };
  return {
    ...endingAt(claim, claim.bookedUntil),
    status: 'confirmed',
    checkedOutAt: null,
    bookedUntil: null,
  };
}
