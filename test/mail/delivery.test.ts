import { BY_HAND, useChannel } from '../support/calendars.js';
import { certificateFor } from '../support/certificate.js';
import { event } from '../support/channel.js';
import { ok, refused } from '../support/client.js';
import { deskOf, inHours } from '../support/desk.js';
import { gate } from '../support/loopback-server.js';
import { DESK, mailOf, newAddress, useMailServer } from '../support/mail.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { MailServer, refusal } from '../support/smtp-server.js';
import { createGoods, createRoom, day, days } from '../support/stock.js';
import { eventually } from '../support/waiting.js';

const { smtp, env } = useMailServer();
const shop = useShop(() => ({ ...env(), ...BY_HAND }));
const [mail, orders, desk] = [mailOf(shop, smtp), ordersOf(shop), deskOf(shop)];
const { join } = useChannel(shop);

const buy = async (email = newAddress()) => orders.buy(await createGoods(shop), {}, { email });
const logOf = (order, expected) =>
  eventually(async () => {
    const [entry] = await mail.log({ order_id: order.id, template: 'order-confirmed' });
    expect(entry).toMatchObject(expected);
    return entry;
  });
const failedWith = (error) => ({
  status: 'pending',
  attempts: expect.arrayContaining([expect.objectContaining({ error: expect.stringMatching(error) })]),
});
const resend = ({ id }) => shop.admin.post(`/api/emails/${id}/resend`);

afterEach(() => smtp.start().then(mail.drained));

describe('a mail', () => {
  test("doesn't hold up a checkout while its server hangs", async () => {
    const held = gate();
    smtp.judge = () => held;
    const placed = [];
    for (let count = 0; count < 6; count++) placed.push(await buy());

    expect(placed.flatMap(({ email }) => smtp.to(email))).toEqual([]);
    held.open();
    for (const { email } of placed) await mail.one(email);
  });

  test('survives an outage and a kill, and shows the order as it was then', async () => {
    await smtp.stop();
    const order = await buy();
    await logOf(order, failedWith(/ECONNREFUSED/));
    await desk.change(order, { quantity: 2 });
    await shop.sql(`UPDATE emails SET queued_at = now() - interval '1 hour' WHERE order_id = $1`, [order.id]);
    expect((await ok(shop.admin.get('/api/doctor'))).findings).toContainEqual(
      expect.objectContaining({ code: 'mail_stuck' }),
    );

    await shop.stop('SIGKILL');
    // An attempt that the kill cut off would otherwise keep its mail for the whole timeout.
    await shop.sql(`UPDATE emails SET next_attempt_at = now() WHERE status = 'pending'`);
    await smtp.start();
    await shop.start();
    expect((await mail.one(order.email, /confirmed/)).text).toContain('Total: $10.00');
    expect((await mail.one(order.email, /changed/)).text).toContain('Total: $20.00');
  });

  test('never overtakes an earlier one about its order', async () => {
    const email = newAddress();
    smtp.judge = ({ subject }) => (/confirmed/.test(subject) ? refusal(451, 'Later') : undefined);
    const order = await buy(email);
    await orders.act(order, 'cancel');
    await eventually(async () => expect((await logOf(order, {})).attempts.length).toBeGreaterThan(1));
    smtp.judge = () => undefined;

    await mail.drained();
    expect(smtp.to(email).map(({ subject }) => subject.split(' ').at(-1))).toEqual([
      'confirmed',
      'cancelled',
    ]);
  });

  test('is retried with a growing wait, under one Message-ID', async () => {
    const email = newAddress();
    const earlier = () => smtp.refused.filter(({ recipients }) => recipients.includes(email));
    smtp.judge = ({ recipients }) =>
      recipients.includes(email) && earlier().length < 2 ? refusal(451, 'Later') : undefined;

    const { attempts, subject } = await logOf(await buy(email), { status: 'succeeded' });
    const sent = await mail.one(email);
    const [first, second, third] = attempts.map(({ started_at }) => Date.parse(started_at));
    expect(attempts.map(({ response }) => response.slice(0, 3))).toEqual(['451', '451', '250']);
    expect([second - first >= 999, third - second >= 1999]).toEqual([true, true]);
    expect(earlier().map(({ messageId }) => messageId)).toEqual([sent.messageId, sent.messageId]);
    expect(subject).toBe(sent.subject);
  });

  test("ends at a permanent refusal, and can be sent again to the order's corrected address", async () => {
    const [typo, email] = [newAddress(), newAddress()];
    smtp.judge = ({ recipients }) => (recipients.includes(typo) ? refusal(550, 'No such user') : undefined);
    const order = await buy(typo);
    const entry = await logOf(order, {
      status: 'failed',
      next_attempt_at: null,
      attempts: [{ response: '550 No such user' }],
    });

    await ok(shop.admin.patch(`/api/orders/${order.id}`, { email }));
    expect(await resend(entry)).toMatchObject({ status: 202, body: { to: email, status: 'pending' } });
    await logOf(order, { status: 'succeeded' });
    await ok(resend(entry));
    await eventually(() => expect(new Set(smtp.to(email).map(({ messageId }) => messageId)).size).toBe(2));
  });

  test('outlasts a wrong password, which no log or list shows', async () => {
    const { password } = smtp;
    smtp.password = 'another';
    const order = await buy();
    const entry = await logOf(order, failedWith(/535/));

    smtp.password = password;
    await mail.one(order.email);
    expect(JSON.stringify(entry) + shop.log).not.toMatch(/p@ss|p%40ss/);
    expect(JSON.stringify(entry) + shop.log).not.toContain(order.access_token);
  });

  test('is given up when it is too old', async () => {
    await smtp.stop();
    const order = await buy();
    await shop.sql(`UPDATE emails SET queued_at = now() - interval '73 hours' WHERE order_id = $1`, [
      order.id,
    ]);
    await logOf(order, { status: 'failed' });
  });
});

describe('the staff are told', () => {
  test("of one sync's conflicts in one mail, and only once", async () => {
    const room = await createRoom(shop, { name: 'Loft' });
    await desk.book(room, days(1, 9));
    const calendar = await join(room);
    for (let round = 0; round < 2; round++)
      await calendar.follow(event(day(1), day(2)), event(day(4), day(6)));

    await mail.drained();
    expect((await mail.one(DESK, /^Double booking: Loft on Airbnb$/)).text).toContain(
      'Loft\nFrom Thu, Jan 4, 2131\nUntil Sat, Jan 6, 2131',
    );
  });

  test('of a calendar that has failed for a day, once', async () => {
    const calendar = await join(await createRoom(shop));
    const failFor = async (hours) => {
      await calendar.answering('');
      await shop.sql(
        `UPDATE calendars SET failing_since = now() - make_interval(hours => $2) WHERE id = $1`,
        [calendar.id, hours],
      );
      await calendar.answering('');
      return (await mail.log({ template: 'staff-calendar-failing' })).length;
    };

    expect([await failFor(23), await failFor(24), await failFor(50)]).toEqual([0, 1, 1]);
    expect((await mail.one(DESK, /not syncing/)).text).toContain('The answer is empty.');
    await calendar.follow();
    expect([await failFor(1), await failFor(24)]).toEqual([1, 2]);
  });
});

describe('mail:test', () => {
  test('sends over TLS, to a server that it trusts', async () => {
    const secure = await new MailServer({ secure: true, ...certificateFor('mail.example') }).start();
    const test = (SMTP_URL) => shop.cli(['mail:test', 'ann@example.com', '--json'], { env: { SMTP_URL } });
    try {
      expect(await test(secure.url)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^holdfast: The mail was not sent.*certificate/),
      });
      expect(await test(`${secure.url}?tls.rejectUnauthorized=false`)).toMatchObject({
        code: 0,
        json: { to: 'ann@example.com' },
      });
      expect(secure.mails).toMatchObject([{ subject: 'A test mail from Hotel Sample' }]);
    } finally {
      await secure.stop();
    }
  });

  test('says so if the port has no TLS', async () => {
    const env = { SMTP_URL: smtp.url.replace('smtp:', 'smtps:') };
    expect((await shop.cli(['mail:test', 'ann@example.com'], { env })).stderr).toContain('Use smtp://');
  });

  test.each([
    [{ SMTP_URL: '' }, 'SMTP_URL is not set'],
    [{ SMTP_URL: 'smtp://shop:12#secret@127.0.0.1' }, 'write # as %23'],
    [{ MAIL_FROM: 'Hotel Sample' }, 'MAIL_FROM must be an address'],
    [{ SHOP_LOCALE: 'German' }, 'SHOP_LOCALE must be a locale'],
    [{ MAIL_TIMEOUT_SECONDS: '1' }, 'took too long'],
  ])('names what is wrong with %j', async (settings, message) => {
    const held = gate();
    smtp.judge = () => held;
    const { code, stderr } = await shop.cli(['mail:test', 'ann@example.com'], { env: settings });
    held.open();
    expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(stderr).not.toContain('secret');
  });
});

describe('with no SMTP_URL', () => {
  const quiet = useShop();

  test('nothing is queued, and turning it on sends nothing about the past', async () => {
    const bike = await createRoom(quiet, { stock: 2, booking: { unit: 'hour' } });
    const ride = (email) => deskOf(quiet).book(bike, { from: inHours(5), until: inHours(6) }, { email });
    const [before, after] = [newAddress(), newAddress()];
    await ride(before);
    for (const [path, email] of [
      ['account/password-reset', 'admin@example.com'],
      ['orders/lookup', before],
    ])
      expect((await quiet.guest.post(`/api/${path}`, { email })).status).toBe(202);
    expect(await quiet.sql('SELECT 1 FROM emails UNION ALL SELECT 1 FROM graphile_worker.jobs')).toEqual([]);

    await quiet.restart({ env: env() });
    await ride(after);
    await mail.one(after, /coming up/);
    const sent = await mailOf(quiet, smtp).log();
    expect(sent.map(({ to }) => to)).toEqual([after, DESK, after]);

    await quiet.restart({ env: { SMTP_URL: '' } });
    await refused(quiet.admin.post(`/api/emails/${sent[0].id}/resend`), 409, 'mail_is_off');
  });
});
