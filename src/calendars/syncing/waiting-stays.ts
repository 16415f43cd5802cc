import { Injectable } from '@nestjs/common';
import { ChannelClaims } from '../../catalog/index.js';
import { Database, EventBus } from '../../platform/index.js';
import { CalendarStore, type LockedCalendar } from '../calendar-store.js';
import { ConflictsFound } from '../calendar.events.js';
import { markConflicts } from '../conflicts/conflicts.queries.js';
import type { StoredStay } from './feed-changes.js';
import { markClaimed, waitingStays } from './stays.queries.js';

/** In one transaction, so that a long feed keeps no product locked for long. */
export const STAYS_AT_ONCE = 40;

/** Finds room for the stays that have none yet: new ones, moved ones and conflicts. */
@Injectable()
export class WaitingStays {
  constructor(
    private readonly db: Database,
    private readonly store: CalendarStore,
    private readonly claims: ChannelClaims,
    private readonly events: EventBus,
  ) {}

  /** The oldest first. Each batch is read twice: to spare the lock if there is none, and again after the wait. */
  async claimAll(calendarId: string): Promise<void> {
    for (let after = 0; await this.db.first(waitingStays, calendarId, after, 1);) {
      after = await this.store.change(calendarId, async (locked) => {
        const stays = await this.db.query(waitingStays, calendarId, after, STAYS_AT_ONCE);
        await this.claim(locked, stays);
        return stays.at(-1)?.seq ?? after;
      });
    }
  }

  async claim({ calendar, listing }: LockedCalendar, stays: readonly StoredStay[]): Promise<void> {
    const claimed: string[] = [];
    const refused: string[] = [];
    for (const stay of stays)
      ((await this.claims.claim(listing, calendar, stay)) ? claimed : refused).push(stay.id);
    await this.db.query(markClaimed, claimed);
    const conflicts = await this.db.query(markConflicts, refused);
    if (conflicts.length > 0) await this.events.emit(new ConflictsFound(conflicts));
  }
}
