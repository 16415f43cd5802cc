import { Injectable } from '@nestjs/common';
import { BookingsRetimed, Listings, type LockedListing } from '../catalog/index.js';
import { Database, EventBus, Problem } from '../platform/index.js';
import { Calendar } from './calendar.entity.js';

export interface LockedCalendar {
  readonly calendar: Calendar;
  readonly listing: LockedListing;
}

@Injectable()
export class CalendarStore {
  constructor(
    private readonly db: Database,
    private readonly listings: Listings,
    events: EventBus,
  ) {
    events.on(BookingsRetimed, (event) => event.moveLines(db, 'calendar_stays'));
  }

  async get(id: string): Promise<Calendar> {
    const calendar = await this.db.repository(Calendar).findOneBy({ id });
    if (!calendar) throw new Problem('calendar_not_found', `There is no calendar ${id}.`);
    return calendar;
  }

  /** Runs `work` in a transaction, on the calendar as it stands once its product is locked. */
  change<Result>(id: string, work: (locked: LockedCalendar) => Promise<Result>): Promise<Result> {
    return this.db.transaction(async () => {
      const listing = await this.listings.lock((await this.get(id)).productId);
      return work({ listing, calendar: await this.get(id) });
    });
  }

  async save(calendar: Calendar, changes: Partial<Calendar>): Promise<Calendar> {
    if (Object.keys(changes).length > 0)
      await this.db.repository(Calendar).update({ id: calendar.id }, changes);
    return Object.assign(calendar, changes);
  }
}
