import { CalendarsService, CalendarStays, CalendarStore } from '../../../calendars/index.js';
import { BlackoutsService, ManualClaimsService, periodOfDates } from '../../../catalog/index.js';
import type { Moment } from '../../../platform/index.js';
import type { Story } from '../demo-clock.js';
import type { Inn } from './inn.js';
import { BLACKOUT, CHANNEL_ROOM, CHANNEL_STAYS, type Nights, OWNERS_STAY } from './stay-plan.js';

/** The nights that are taken by something other than an order. */
export async function* closureStory({ demo, catalog }: Inn): Story {
  const { app } = demo;
  const datesOf = ({ from, until }: Nights): Record<'from' | 'until', Moment> => ({
    from: demo.date(from),
    until: demo.date(until),
  });

  yield demo.at(-12, 9);
  await app
    .get(BlackoutsService)
    .create(catalog.room(BLACKOUT.room).id, { ...datesOf(BLACKOUT), note: 'Repainting and new curtains' });
  await app.get(ManualClaimsService).create(catalog.room(OWNERS_STAY.room).id, {
    ...datesOf(OWNERS_STAY),
    quantity: 1,
    note: "The owner's family",
  });

  // With no import_url the calendar is never synced, so its stays are handed over as a feed's would be.
  yield demo.at(-1, 18);
  const { id } = await app
    .get(CalendarsService)
    .create(catalog.room(CHANNEL_ROOM).id, { name: 'Sample channel' });
  await app.get(CalendarStore).change(id, (locked) => {
    const stays = CHANNEL_STAYS.map(datesOf).map(({ from, until }) => ({
      ...periodOfDates(locked.listing.sellable.rules, from, until),
      uidHash: null,
    }));
    return app.get(CalendarStays).follow(locked, [], { stays, skipped: [], hasEvents: true });
  });
}
