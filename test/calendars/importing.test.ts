import { BY_HAND, useChannel } from '../support/calendars.js';
import { item, requestCart } from '../support/carts.js';
import { event, eventOf, feedOf } from '../support/channel.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf, NOON_ZONE, today } from '../support/desk.js';
import { gate } from '../support/loopback-server.js';
import { useShop } from '../support/shop.js';
import {
  changeProduct,
  claim,
  createBundle,
  createGoods,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  NIGHTLY,
  readProduct,
} from '../support/stock.js';
import { atOnce, eventually } from '../support/waiting.js';

const shop = useShop({ ...BY_HAND, CALENDAR_TIMEOUT_SECONDS: '3' });
const { channel, join, create, sync, read, change, bookings, stays, freeNights } = useChannel(shop);
const desk = deskOf(shop);

const room = (booking) => createRoom(shop, { booking: { ...NIGHTLY, ...booking } });
const stay = (from, until, ...lines) => event(day(from), day(until), ...lines);
const QUIET = { added: 0, removed: 0, conflicts: 0, error: null, warnings: [] };
const rowVersions = () =>
  shop.sql(
    'SELECT id, xmin::text FROM claims UNION ALL SELECT id, xmin::text FROM calendar_stays ORDER BY id',
  );

describe('a calendar', () => {
  test('is made, listed, changed and removed with its claims', async () => {
    const product = await room();
    const calendar = await join(product);
    expect(calendar).toMatchObject({
      name: 'Airbnb',
      import_url: calendar.feed.url,
      last_synced_at: null,
      last_error: null,
    });
    await calendar.follow(stay(1, 3));

    await change(calendar, { name: 'Vrbo' });
    expect((await ok(shop.admin.get(`/api/products/${product.id}/calendars`))).data).toMatchObject([
      { id: calendar.id, name: 'Vrbo', last_synced_at: expect.any(String) },
    ]);
    expect(await bookings(product)).toMatchObject([{ name: 'Vrbo' }]);

    await ok(shop.admin.delete(`/api/calendars/${calendar.id}`));
    expect(await freeNights(product, 3)).toBe('111');
    await refused(shop.admin.post(`/api/calendars/${calendar.id}/sync`), 404, 'calendar_not_found');
  });

  test('keeps its stays under a new import_url, and loses them with none', async () => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 3));

    await change(calendar, { import_url: `${channel.url}/elsewhere` });
    expect(await freeNights(product, 3)).toBe('001');
    await change(calendar, { import_url: null });
    expect(await freeNights(product, 3)).toBe('111');
    expect(await sync(calendar)).toEqual(QUIET);
  });

  test('is only for what is booked, and for an address that the guard lets through', async () => {
    const post = ({ id }, fields) =>
      shop.admin.post(`/api/products/${id}/calendars`, { name: 'Airbnb', ...fields });
    const product = await room();
    await refused(post(await createGoods(shop)), 422, 'not_bookable');
    await invalid(post(product, { import_url: 'airbnb.example/feed' }), 'import_url');

    const guarded = await shop.anotherInstance({ OUTBOUND_ALLOW_HOSTS: '' });
    const calendar = await join(product);
    const again = guarded.admin.post(`/api/products/${product.id}/calendars`, {
      name: 'Airbnb',
      import_url: calendar.feed.url,
    });
    await invalid(again, 'import_url', 'url_not_allowed');
    expect((await ok(guarded.admin.post(`/api/calendars/${calendar.id}/sync`))).error).toMatch(
      /private address/,
    );
    expect(channel.requests).not.toContain(calendar.feed.path);
    await guarded.stop();
  });

  test('reads webcal://, and a feed with a byte order mark', async () => {
    const [product, feed] = [await room(), channel.feed()];
    feed.answer(`\uFEFF${feedOf(stay(1, 2))}`);
    expect(await sync(await create(product, { import_url: feed.url.replace('http', 'webcal') }))).toEqual({
      ...QUIET,
      added: 1,
    });
  });
});

describe('an event', () => {
  test("is a booking under its channel's name, at the product's times, and nothing of its text is kept", async () => {
    const product = await room({ time_zone: 'America/Los_Angeles' });
    const calendar = await join(product);

    const text = ['UID:secret-uid', 'SUMMARY:secret name', 'DESCRIPTION:secret phone'];
    expect(await calendar.follow(stay(2, 4, ...text))).toEqual({ ...QUIET, added: 1 });

    const booking = {
      source: 'calendar',
      name: 'Airbnb',
      calendar_id: calendar.id,
      order: null,
      order_item_id: null,
    };
    const period = { from: `${day(2)}T23:00:00.000Z`, until: `${day(4)}T19:00:00.000Z` };
    expect(await bookings(product)).toMatchObject([
      { ...booking, ...period, status: 'expected', quantity: 1 },
    ]);
    const timeline = await ok(
      shop.admin.get(`/api/products/${product.id}/timeline?from=${day(1)}&until=${day(9)}`),
    );
    expect(timeline.data[0].bookings).toMatchObject([booking]);
    await refused(requestCart(shop.guest, item(product, days(3, 5))), 409, 'not_enough_stock');
    await ok(requestCart(shop.guest, item(product, days(4, 5))));
    const rows = await shop.sql(
      'SELECT c::text FROM claims c UNION ALL SELECT s::text FROM calendar_stays s UNION ALL SELECT c::text FROM calendars c',
    );
    expect(JSON.stringify(rows) + shop.log).not.toContain('secret');
  });

  test("takes one unit of a pool, and a bundle's rooms without its goods", async () => {
    const pool = await createPool(shop, { price: 100, booking: NIGHTLY }, [{}, {}, {}]);
    await (await join(pool)).follow(stay(1, 3), stay(1, 3), stay(2, 4));
    expect(await freeNights(pool, 4)).toBe('1023');
    const report = `/api/reports/occupancy?product_id=${pool.id}&from=${day(1)}&until=${day(2)}`;
    expect((await ok(shop.admin.get(report))).data).toMatchObject([{ available: 3, sold: 2 }]);

    const parts = [await room(), await room(), await createGoods(shop)];
    const house = await createBundle(
      shop,
      { type: 'booking', booking: NIGHTLY },
      parts.map((part) => [part, 1]),
    );
    const calendar = await join(house);
    await calendar.follow(stay(1, 2));
    await calendar.follow(stay(1, 3));
    expect([await freeNights(parts[0], 3), await freeNights(parts[1], 3)]).toEqual(['001', '001']);
    expect((await readProduct(shop, parts[2])).available).toBe(10);
  });

  test("can't be released by hand, while a claim by hand may still call its reference a calendar", async () => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 3));
    await claim(shop, product, { ...days(5, 6), reference: { type: 'calendar', id: calendar.id } });
    const [imported, manual] = await bookings(product);

    expect(manual.source).toBe('manual');
    await refused(shop.admin.delete(`/api/claims/${imported.id}`), 409, 'claim_not_manual');
    const byReference = `/api/products/${product.id}/claims?reference_type=calendar&reference_id=${calendar.id}`;
    expect(await ok(shop.admin.delete(byReference))).toEqual({ released: 1 });
    expect(await stays(product)).toEqual([[day(1), day(3)]]);
  });

  test('may be years long', async () => {
    const product = await room();
    expect(await (await join(product)).follow(event(day(2), '9999-12-31'))).toEqual({ ...QUIET, added: 1 });
    expect(await freeNights(product, 3)).toBe('100');
  });
});

describe('the next feed', () => {
  test('writes nothing if only its UIDs and their order have changed, also after new check-in times', async () => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 3), stay(3, 5));
    await changeProduct(shop, product, { booking: { check_in: '16:00', check_out: '10:00' } });
    const before = await rowVersions();

    expect(await calendar.follow(stay(3, 5), stay(1, 3))).toEqual(QUIET);
    expect(await rowVersions()).toEqual(before);
  });

  test('moves stays without their competing with themselves or each other, and frees what has gone', async () => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 4, 'UID:a'), stay(4, 6, 'UID:b'), stay(9, 10));
    const [first] = await bookings(product);

    expect(await calendar.follow(stay(2, 5), stay(5, 7, 'UID:b'))).toEqual({
      ...QUIET,
      added: 2,
      removed: 3,
    });
    expect(await freeNights(product, 10)).toBe('1000001111');
    expect((await bookings(product))[0].id).toBe(first.id);
    expect(await calendar.follow(stay(2, 3), stay(3, 7), stay(8, 9, 'STATUS:CANCELLED'))).toMatchObject({
      conflicts: 0,
    });
    expect(await stays(product)).toEqual([
      [day(2), day(3)],
      [day(3), day(7)],
    ]);
  });

  test('leaves a stay in the room that staff gave it', async () => {
    const pool = await createPool(shop, { price: 100, reassign: true }, [{}, {}]);
    const calendar = await join(pool);
    await calendar.follow(stay(1, 3));
    await ok(
      shop.admin.patch(`/api/claims/${(await bookings(pool))[0].id}`, {
        product_id: pool.items[1].id,
        pinned: true,
      }),
    );

    await calendar.follow(stay(2, 6));
    expect(await bookings(pool)).toMatchObject([
      { single_item: { id: pool.items[1].id }, pinned: true, until: `${day(6)}T00:00:00.000Z` },
    ]);
  });

  test('is believed to be empty only the third time running', async () => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 3));

    const doubted = { removed: 0, error: expect.stringContaining('lost all its events') };
    for (const interruption of [() => calendar.answering(''), () => calendar.follow(stay(1, 3)), () => {}]) {
      expect([await calendar.follow(), await calendar.follow()]).toMatchObject([doubted, doubted]);
      await interruption();
      expect(await freeNights(product, 3)).toBe('001');
    }
    expect(await calendar.follow()).toEqual({ ...QUIET, removed: 1 });
    expect(await calendar.follow()).toEqual(QUIET);
    expect(await freeNights(product, 3)).toBe('111');
  });

  test('skips and reports a reversed event, and frees no night for an event that has become unusable', async () => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 2, 'UID:a'), stay(3, 4), stay(5, 6, 'UID:c'));

    const warnings = [expect.stringContaining('ends before it starts')];
    expect(await calendar.follow(stay(2, 1, 'UID:a'), stay(5, 6, 'UID:c'))).toEqual({
      ...QUIET,
      removed: 1,
      warnings,
    });
    expect((await read(calendar)).last_warnings).toEqual(warnings);
    expect(await calendar.follow(eventOf('DTSTART:tomorrow'), stay(7, 8))).toMatchObject({
      added: 1,
      removed: 0,
    });
    expect(await freeNights(product, 8)).toBe('01110101');
  });

  test('counts, and an earlier one that is answered after it does not', async () => {
    const product = await room();
    const [calendar, held] = [await join(product), gate()];
    const slow = calendar.answering((response) => held.then(() => response.end(feedOf(stay(1, 2)))));
    await eventually(() => expect(channel.requests).toContain(calendar.feed.path));

    await calendar.follow(stay(1, 2), stay(3, 4));
    held.open();
    expect(await slow).toEqual(QUIET);
    expect(await freeNights(product, 4)).toBe('0101');
  });
});

describe('a stay that has begun', () => {
  async function begun() {
    const product = await room({ time_zone: NOON_ZONE });
    const calendar = await join(product);
    await calendar.follow(event(today(-2), today(3), 'UID:begun'), stay(1, 2));
    const [booking] = await bookings(product);
    const follow = (...events) => calendar.follow(...events, stay(1, 2));
    return { product, booking, follow, current: async () => (await bookings(product)).slice(0, -1) };
  }
  const later = (instant, count) => new Date(Date.parse(instant) + count * 86_400_000).toISOString();

  test('shows since its arrival, and is never dropped', async () => {
    const { booking, follow, current } = await begun();
    expect(booking.from).toBe(new Date(Date.parse(later(booking.until, -5)) + 4 * 3_600_000).toISOString());

    expect([await follow(), await follow()]).toEqual([QUIET, QUIET]);
    expect(await current()).toEqual([booking]);
  });

  test('keeps its start when the channel cuts that off, and follows its end', async () => {
    const { booking, follow, current } = await begun();
    for (const [from, until] of [
      [0, 3],
      [1, 5],
      [1, 2],
    ]) {
      expect(await follow(event(today(from), today(until)))).toMatchObject({ conflicts: 0 });
      expect(await current()).toMatchObject([
        { id: booking.id, from: booking.from, until: later(booking.until, until - 3) },
      ]);
    }
  });

  test('stays free once the desk has checked it out', async () => {
    const { product, booking, follow } = await begun();
    await ok(desk.requestAction(booking, 'check-out'));

    expect(await follow(event(today(-1), today(3), 'UID:begun'))).toMatchObject({ conflicts: 0 });
    await desk.book(product, { from: today(0), until: today(3) });
  });

  test('is not cut short by another event within it, which is claimed once the guest has left', async () => {
    const { booking, follow, current } = await begun();
    const next = event(today(1), today(2));
    expect(await follow(next)).toEqual(QUIET);
    expect(await current()).toEqual([booking]);

    await ok(desk.requestAction(booking, 'check-out'));
    expect(await follow(next)).toEqual({ ...QUIET, added: 1 });
    expect(await current()).toMatchObject([{ status: 'checked_out' }, { until: later(booking.until, -1) }]);
  });

  test.each([
    ['check-out', 'another guest past its end', [1, 6]],
    ['check-out', 'the same guest for longer', [-2, 6, 'UID:begun']],
    ['no-show', 'another guest from its start', [-2, 2]],
  ])(
    'is free for its channel to sell again after a %s, to %s',
    async (action, _whom, [from, until, ...uid]) => {
      const { product, booking, follow } = await begun();
      await ok(desk.requestAction(booking, action));

      const resold = event(today(from), today(until), ...uid);
      expect([await follow(resold), await follow(resold)]).toMatchObject([{ added: 1, conflicts: 0 }, QUIET]);
      await refused(
        desk.requestOrder([item(product, { from: today(1), until: today(2) })]),
        409,
        'not_enough_stock',
      );
    },
  );

  test('includes one whose guest has checked in early', async () => {
    const product = await room({ time_zone: NOON_ZONE });
    const calendar = await join(product);
    await calendar.follow(event(today(0), today(2)));
    await ok(desk.requestAction((await bookings(product))[0], 'check-in'));

    expect(await calendar.follow(stay(1, 2))).toMatchObject({ removed: 0 });
    expect(await bookings(product)).toMatchObject([{ status: 'checked_in' }, {}]);
  });
});

describe('a broken answer', () => {
  const shorter = feedOf(stay(1, 2));
  const endless = (response) => {
    const write = () => response.destroyed || response.write(`X-PAD:${'x'.repeat(65_536)}\r\n`, write);
    response.write('BEGIN:VCALENDAR\r\n', write);
  };

  test.each([
    ['an error', (response) => response.writeHead(503).end(shorter), /status 503/],
    ['a part', (response) => response.writeHead(206).end(shorter), /status 206/],
    ['a login page', '<!doctype html><title>Log in</title>', /web page/],
    ['JSON', '{"error":"\0"}', /not a calendar/],
    ['nothing', '', /empty/],
    ['half a feed', shorter.replace('END:VCALENDAR', ''), /cut off/],
    [
      'a lost connection',
      (response) =>
        response.writeHead(200, { 'content-length': 9999 }).write(shorter, () => response.destroy()),
      /failed/,
    ],
    ['silence', () => {}, /timed out/],
    ['no end', endless, /larger than 4 MiB/],
    [
      'a rule for every second',
      feedOf(eventOf('DTSTART:21310101T000000Z', 'RRULE:FREQ=SECONDLY')),
      /every second/,
    ],
  ])('such as %s changes nothing, and is the last_error until a feed works', async (_name, answer, error) => {
    const product = await room();
    const calendar = await join(product);
    await calendar.follow(stay(1, 2), stay(3, 4));
    const [before, { last_synced_at }] = [await rowVersions(), await read(calendar)];

    expect(await calendar.answering(answer)).toEqual({ ...QUIET, error: expect.stringMatching(error) });
    expect(await rowVersions()).toEqual(before);
    expect(await read(calendar)).toMatchObject({ last_error: expect.stringMatching(error), last_synced_at });
    await calendar.follow(stay(1, 2), stay(3, 4));
    expect((await read(calendar)).last_error).toBeNull();
  });
});

describe('syncing them all', () => {
  beforeEach(() =>
    shop.sql('UPDATE calendars SET import_url = NULL, last_error = NULL, failing_since = NULL'),
  );

  test('by command goes on past a failure, which it and the doctor name', async () => {
    const [broken, working] = [await join(await room(), { name: 'Broken' }), await join(await room())];
    broken.feed.answer('');
    working.feed.list(...Array.from({ length: 90 }, (_, index) => stay(index + 1, index + 2)));

    expect(await shop.cli(['calendars:sync'])).toMatchObject({
      code: 1,
      stdout:
        'Room, Broken: The answer is empty.\nRoom, Airbnb: 90 added, 0 removed, 0 conflicts.\nSynced 1 of 2 calendars.\n',
    });
    expect(await bookings({ id: working.product_id })).toHaveLength(90);
    const { findings } = await ok(shop.admin.get('/api/doctor'));
    expect(findings.filter(({ code }) => code === 'calendar_failing')).toMatchObject([
      { message: expect.stringContaining('Broken') },
    ]);
  });

  test('on two instances fetches each feed once a turn, and syncs at once add each stay once', async () => {
    const pool = await createPool(shop, { price: 100 }, [{}, {}, {}]);
    const calendar = await join(pool);
    calendar.feed.list(stay(1, 3), stay(2, 4));
    const instances = await atOnce(2, () => shop.anotherInstance({ CALENDAR_SYNC_CRON: '* * * * * *' }));
    const fetches = () => channel.requests.filter((path) => path === calendar.feed.path).length;
    const [since, earlier] = [Date.now(), fetches()];
    await eventually(() => expect(fetches()).toBeGreaterThanOrEqual(earlier + 8));
    // Each instance may have had one under way. A slow machine only makes for more turns.
    const turns = Math.ceil((Date.now() - since) / 1000);
    expect(fetches() - earlier).toBeLessThanOrEqual(turns + 2);

    calendar.feed.list(stay(1, 3), stay(2, 4), stay(3, 5));
    await atOnce(8, (index) => ok(instances[index % 2].admin.post(`/api/calendars/${calendar.id}/sync`)));
    expect(await freeNights(pool, 5)).toBe('21123');
    await Promise.all(instances.map((instance) => instance.stop()));
    await expectCleanAudit(shop);
  });
});
