import ICAL from 'ical.js';
import { ChannelServer } from './channel.js';
import { ok } from './client.js';
import { availability, day, query } from './stock.js';

export const NEVER = '0 0 29 2 *';

/** Only a test's own calls sync, and they may reach loopback. */
export const BY_HAND = {
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
  CALENDAR_SYNC_CRON: NEVER,
  CALENDAR_CONFLICT_CRON: NEVER,
};

/** An iCalendar text's events, as another program reads them. */
export function eventsIn(text) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((event) => {
    const value = (name) => event.getFirstPropertyValue(name);
    return {
      ...Object.fromEntries(
        ['uid', 'summary', 'description', 'status', 'sequence'].map((name) => [name, value(name)]),
      ),
      period: [value('dtstart').toString(), value('dtend').toString()],
    };
  });
}

export const exported = async ({ export_url }) =>
  eventsIn(await (await fetch(export_url)).text()).map(({ period }) => period);

export function calendarsOf(shop) {
  const sync = ({ id }) => ok(shop.admin.post(`/api/calendars/${id}/sync`));
  const bookings = async ({ id }) =>
    (await ok(shop.admin.get(`/api/bookings?product_id=${id}&limit=100`))).data;
  return {
    sync,
    bookings,
    create: ({ id }, fields) =>
      ok(shop.admin.post(`/api/products/${id}/calendars`, { name: 'Airbnb', ...fields })),
    read: ({ id }) => ok(shop.admin.get(`/api/calendars/${id}`)),
    change: ({ id }, fields) => ok(shop.admin.patch(`/api/calendars/${id}`, fields)),
    conflicts: async ({ id }) =>
      (await ok(shop.admin.get(`/api/calendar-conflicts${query({ calendar_id: id })}`))).data,
    /** A product's bookings as `[from, until]` dates, in UTC. */
    stays: async (product) =>
      (await bookings(product)).map(({ from, until }) => [from.slice(0, 10), until.slice(0, 10)]),
    /** The nights from `day(1)` on as text, with the number that is free in each: `1001`. */
    async freeNights(product, count) {
      const { calendar } = await availability(shop, product, { from: day(1), until: day(count) });
      return Object.values(calendar).join('');
    },
  };
}

/** With a channel's server. `join` gives a calendar whose `follow(...events)` has its feed list those, and syncs. */
export function useChannel(shop) {
  const [channel, calendars] = [new ChannelServer(), calendarsOf(shop)];
  beforeAll(() => channel.start());
  afterAll(() => channel.stop());

  async function join(product, fields) {
    const feed = channel.feed();
    const calendar = await calendars.create(product, { import_url: feed.url, ...fields });
    const syncAfter =
      (change) =>
      (...args) => (change(...args), calendars.sync(calendar));
    return { ...calendar, feed, follow: syncAfter(feed.list), answering: syncAfter(feed.answer) };
  }
  return { ...calendars, channel, join };
}
