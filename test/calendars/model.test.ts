import fc from 'fast-check';
import { BY_HAND, useChannel } from '../support/calendars.js';
import { item, requestCart } from '../support/carts.js';
import { event } from '../support/channel.js';
import { ok } from '../support/client.js';
import { deskOf, NOON_ZONE, nights, today } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { availability, createPool, day, expectCleanAudit, NIGHTLY } from '../support/stock.js';

const shop = useShop(BY_HAND);
const { join, sync, bookings, conflicts } = useChannel(shop);
const desk = deskOf(shop);

const LAST = 9;
const span = (first) =>
  fc
    .tuple(fc.integer({ min: first, max: LAST - 3 }), fc.integer({ min: 1, max: 3 }))
    .map(([from, length]) => [from, from + length]);
const step = fc.record({
  feed: fc.array(span(-2), { maxLength: 4 }),
  rival: fc.constantFrom('order', 'cart', 'cancel'),
  wanted: span(0),
});
const dateOf = (instant) => new Date(instant).toLocaleDateString('sv', { timeZone: NOON_ZONE });
const covering = (stays, night) =>
  stays.filter(({ from, until }) => dateOf(from) <= today(night) && today(night) < dateOf(until));

test('whatever feeds, orders and carts come, each night that a channel lists is its own or is full, and it has no other', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 2 }),
      fc.boolean(),
      fc.array(step, { minLength: 3, maxLength: 5 }),
      async (rooms, reassign, steps) => {
        const pool = await createPool(
          shop,
          { price: 100, reassign, booking: { ...NIGHTLY, time_zone: NOON_ZONE } },
          Array(rooms).fill({}),
        );
        const [calendar, orders] = [await join(pool), []];
        for (const { feed, rival, wanted } of steps) {
          const line = item(pool, nights(...wanted));
          if (rival === 'cart') await requestCart(shop.guest, line);
          if (rival === 'order') orders.push((await desk.requestOrder([line])).body.id);
          if (rival === 'cancel' && orders[0])
            await ok(shop.admin.post(`/api/orders/${orders.shift()}/cancel`));
          // One stay far ahead keeps the feed from being empty.
          const events = [...feed.map((dates) => event(...dates.map(today))), event(day(1), day(2))];
          expect((await calendar.follow(...events)).error).toBeNull();

          const imported = (await bookings(pool)).filter(({ source }) => source === 'calendar');
          const begun = imported.filter(({ from }) => Date.parse(from) <= Date.now());
          const [disputed, { calendar: free }] = [
            await conflicts(calendar),
            await availability(shop, pool, nights(0, LAST)),
          ];
          for (let night = 0; night < LAST; night++) {
            const listed = feed.filter(([from, until]) => from <= night && night < until).length;
            const claimed = covering(imported, night).length;
            expect(claimed).toBeLessThanOrEqual(listed + covering(begun, night).length);
            if (claimed < listed) expect(free[today(night)]).toBe(0);
            if (claimed < listed && covering(begun, night).length === 0)
              expect(covering(disputed, night)).not.toEqual([]);
          }
          expect(await sync(calendar)).toMatchObject({ added: 0, removed: 0 });
        }
      },
    ),
    { numRuns: 15, endOnFailure: true },
  );
  await expectCleanAudit(shop);
});
