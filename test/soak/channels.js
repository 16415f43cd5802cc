// The errand in which a channel and the shop's own guests want the same rooms, and what must hold of it afterwards.
import { event } from '../support/channel.js';
import { until } from './patience.js';
import { buy, cancel, stay } from './shopping.js';

const DAY_MS = 86_400_000;

/** One calendar on the pool, and one on a room of its own. Each has the `events` that its channel lists. */
export async function joinChannels(api, site, { pool }) {
  const cabin = await api.post('/api/products', { name: 'Cabin', type: 'booking', price: 1000, stock: 1 });
  const listings = [];
  for (const product of [pool, cabin]) {
    const feed = site.channel.feed();
    const { id } = await api.post(`/api/products/${product.id}/calendars`, {
      name: 'Channel',
      import_url: feed.url,
    });
    listings.push({ id, product, feed, events: new Set() });
  }
  return { listings };
}

/** The channel sells nights while two guests check out for them, and then moves or cancels its stay. */
async function syncInARush(run, dice) {
  const { api, journal, shelves } = run;
  const { id, product, feed, events } = dice.pick(shelves.listings);
  const start = shelves.freshWeek();
  const sync = async () => {
    feed.list(...[...events].map(({ from, until }) => event(from, until)));
    await api.post(`/api/calendars/${id}/sync`, {});
    journal.count('syncs');
  };
  const sold = stay(product, start + 1, start + 4);
  const rivals = [0, 2].map((offset) => buy(run, [stay(product, start + offset, start + offset + 3)]));
  events.add(sold);
  const [, order] = await Promise.all([sync(), ...rivals]);

  if (dice.oneIn(3)) events.delete(sold);
  else Object.assign(sold, stay(product, start + dice.int(0, 2), start + dice.int(3, 6)));
  await Promise.all([sync(), order && dice.oneIn(2) && cancel(run, order)]);
}

export const CHANNELS = [syncInARush];

export function nightsOf({ from, until }) {
  const count = (Date.parse(until) - Date.parse(from)) / DAY_MS;
  return Array.from({ length: count }, (_, index) =>
    new Date(Date.parse(from) + index * DAY_MS).toISOString().slice(0, 10),
  );
}

/** Each night that a channel lists is claimed for it, or is in a conflict and has nothing free. No other night is claimed. */
export async function channelsAreFollowed({ api, journal, shelves }) {
  const [bookings, conflicts] = [() => api.list('/api/bookings'), () => api.list('/api/calendar-conflicts')];
  for (const { id, product, events } of shelves.listings) {
    await until('the feed is believed', async () => !(await api.post(`/api/calendars/${id}/sync`, {})).error);
    const nightsIn = async (list) =>
      (await list()).filter(({ calendar_id }) => calendar_id === id).flatMap(nightsOf);
    const [claimed, disputed, listed] = [
      await nightsIn(bookings),
      await nightsIn(conflicts),
      [...events].flatMap(nightsOf),
    ];

    for (const night of claimed)
      journal.expect(listed.includes(night), `${night} is claimed, and no channel lists it.`);
    for (const night of listed.filter((it) => !claimed.includes(it))) {
      const next = new Date(Date.parse(night) + DAY_MS).toISOString().slice(0, 10);
      const { calendar } = await api.get(
        `/api/products/${product.id}/availability?from=${night}&until=${next}`,
      );
      journal.expect(
        disputed.includes(night) && calendar[night] === 0,
        `A channel has sold ${night}, which is neither claimed nor full.`,
      );
    }
  }
}
