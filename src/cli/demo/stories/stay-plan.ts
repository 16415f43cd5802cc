/** Who has which room on which nights. Nothing here touches the database. */
import { DOUBLES, SUITES } from '../demo-rooms.js';
import type { Dice } from '../dice.js';

/** In days from today. `until` is the day of departure. */
export interface Nights {
  readonly room: number;
  readonly from: number;
  readonly until: number;
}

export interface PlannedStay extends Nights {
  readonly twist?:
    | 'early'
    | 'lingering'
    | 'no-show'
    | 'pinned'
    | 'cancelled'
    | 'cancelled late'
    | 'on hold'
    | 'pending'
    | 'failed';
}

const [FIRST_DAY, LAST_DAY] = [-24, 35];

export const BLACKOUT: Nights = { room: 105, from: 5, until: 9 };
export const OWNERS_STAY: Nights = { room: 202, from: 6, until: 9 };
export const CHANNEL_ROOM = 204;
/** The second runs into a pinned booking, and so is a conflict. */
export const CHANNEL_STAYS: readonly Nights[] = [
  { room: CHANNEL_ROOM, from: 2, until: 5 },
  { room: CHANNEL_ROOM, from: 9, until: 12 },
  { room: CHANNEL_ROOM, from: 18, until: 22 },
];

const SET_PIECES: readonly PlannedStay[] = [
  { room: 101, from: -3, until: 0, twist: 'lingering' },
  { room: 102, from: 0, until: 3, twist: 'early' },
  { room: 103, from: -2, until: 0 },
  { room: 103, from: 0, until: 4 },
  { room: 201, from: 0, until: 4 },
  { room: 104, from: -3, until: -1, twist: 'no-show' },
  { room: 106, from: 2, until: 6, twist: 'pinned' },
  { room: CHANNEL_ROOM, from: 11, until: 14, twist: 'pinned' },
  { room: 106, from: 15, until: 18, twist: 'cancelled' },
  { room: 107, from: -10, until: -8, twist: 'cancelled late' },
  { room: 107, from: 10, until: 12, twist: 'on hold' },
  { room: 108, from: 8, until: 10, twist: 'pending' },
  { room: 104, from: 20, until: 22, twist: 'failed' },
];

const KEPT_FREE: readonly Nights[] = [
  // For the early guest, at any hour.
  { room: 102, from: -1, until: 0 },
  // For whoever tries the guest pages.
  { room: 108, from: 0, until: 8 },
  { room: 203, from: 1, until: 5 },
  // For the guest who is in the channel's way.
  { room: 203, from: 11, until: 14 },
  // For the tour, whose dates go by UTC.
  { room: 108, from: 29, until: 33 },
];

/** The set pieces, and ordinary stays between them, which thin out further ahead. */
export function planStays(dice: Dice): PlannedStay[] {
  const taken = [...SET_PIECES, ...KEPT_FREE, ...CHANNEL_STAYS, BLACKOUT, OWNERS_STAY];
  const stays = [...SET_PIECES];
  for (const room of [...DOUBLES, ...SUITES]) {
    const isFree = (night: number): boolean =>
      !taken.some((other) => other.room === room && other.from <= night && night < other.until);
    for (let from = FIRST_DAY + dice.between(0, 3); from < LAST_DAY;) {
      const wanted = from + dice.between(2, 7);
      let until = from;
      while (until < wanted && isFree(until)) until++;
      if (until - from < 2) {
        from++;
        continue;
      }
      stays.push({ room, from, until });
      from = until + dice.between(0, until < 0 ? 3 : Math.max(2, Math.floor(until / 4)));
    }
  }
  return stays;
}
