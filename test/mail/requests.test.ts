import { checkOut, createCart, item } from '../support/carts.js';
import { invalid, ok, refused } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { holdLock } from '../support/locks.js';
import { mailOf, newAddress, useMailServer } from '../support/mail.js';
import { useShop } from '../support/shop.js';
import { refusal } from '../support/smtp-server.js';
import { createGoods } from '../support/stock.js';
import { atOnce, eventually, statusCounts } from '../support/waiting.js';

const { smtp, env } = useMailServer();
const shop = useShop(() => ({
  ...env(),
  PUBLIC_URL: 'https://hotel.example',
  TRUST_PROXY: 'true',
  LOG_LEVEL: 'debug',
  MAIL_LIMIT_PER_ADDRESS: '3',
  MAIL_LIMIT_PER_CLIENT: '5',
}));
const [mail, desk] = [mailOf(shop, smtp), deskOf(shop)];

let clients = 0;
const newClient = () => ({ 'x-forwarded-for': `192.0.2.${++clients}` });
const askReset = (email, headers = newClient()) =>
  shop.guest.post('/api/account/password-reset', { email }, headers);
const lookUp = (email, headers = newClient()) => shop.guest.post('/api/orders/lookup', { email }, headers);
const reset = (token, password = 'a-new-password') =>
  shop.guest.put('/api/account/password-reset', { token, password });
const logIn = (email, password) => shop.guest.post('/api/account/login', { email, password });
const tokenIn = ({ text }) =>
  /^https:\/\/hotel\.example\/book\/reset-password#token=(\w{64})$/m.exec(text)[1];
const refusedToken = (token) => invalid(reset(token), 'token', 'invalid_reset_token');

async function tokenFor({ email }, headers) {
  const earlier = smtp.to(email).length;
  await ok(askReset(email, headers));
  return eventually(() => tokenIn(smtp.to(email)[earlier]));
}

async function everyTable() {
  const tables = await shop.sql(
    `SELECT schemaname, tablename FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker')`,
  );
  const rows = await shop.sql(
    tables
      .map(({ schemaname, tablename }) => `SELECT t::text FROM ${schemaname}.${tablename} t`)
      .join(' UNION ALL '),
  );
  return JSON.stringify(rows);
}

describe('a reset link', () => {
  test("works once, ends the user's tokens, and is in no table or log", async () => {
    const customer = await shop.customer();
    const { email } = customer.user;
    const token = await tokenFor(customer.user, { ...newClient(), 'x-forwarded-host': 'evil.example' });
    const stored = await everyTable();
    expect(stored).toContain(email);
    for (const form of [token, Buffer.from(token).toString('hex')]) expect(stored).not.toContain(form);

    await invalid(reset(token, 'short'), 'password');
    expect((await reset(token)).status).toBe(204);
    await refused(customer.get('/api/account'), 401, 'invalid_token');
    await refusedToken(token);
    await ok(logIn(email, 'a-new-password'));
    expect(shop.log).not.toContain(token);
  });

  test('is good for an hour', async () => {
    const { user } = await shop.customer();
    const age = (minutes) =>
      shop.sql(`UPDATE password_resets SET expires_at = expires_at - make_interval(mins => $1)`, [minutes]);
    const old = await tokenFor(user);
    await age(10);
    const young = await tokenFor(user);
    await age(50);

    await refusedToken(old);
    await ok(reset(young));
  });

  test("is the only one of a user's that works, however many are used at once", async () => {
    const { user } = await shop.customer();
    const tokens = [await tokenFor(user), await tokenFor(user)];
    const answers = await atOnce(6, (index) => reset(tokens[index % 2], `password-${index}`));

    expect(statusCounts(answers)).toEqual({ 204: 1, 422: 5 });
    await ok(logIn(user.email, `password-${answers.findIndex(({ status }) => status === 204)}`));
  });

  test('ends when its user is disabled, who then gets no other', async () => {
    const { user } = await shop.customer();
    const token = await tokenFor(user);
    await ok(shop.admin.patch(`/api/users/${user.id}`, { disabled: true }));
    await ok(askReset(user.email));
    await mail.drained();

    await ok(shop.admin.patch(`/api/users/${user.id}`, { disabled: false }));
    await refusedToken(token);
    expect(smtp.to(user.email)).toHaveLength(1);
  });

  test('that had to be retried works, and lets in a client that had guessed too often', async () => {
    const { user } = await shop.customer();
    await shop.sql(
      `UPDATE users SET password_hash = (SELECT password_hash FROM users WHERE role = 'admin') WHERE id = $1`,
      [user.id],
    );
    await atOnce(10, () => logIn(user.email, 'a-guess'));
    await refused(logIn(user.email, 'a-guess'), 429, 'too_many_attempts');
    const earlier = smtp.refused.length;
    smtp.judge = () => (smtp.refused.length === earlier ? refusal(451, 'Later') : undefined);

    await ok(reset(await tokenFor(user)));
    await ok(logIn(user.email, 'a-new-password'));
  });
});

test("a lookup mails an address its own orders' links, and no other's", async () => {
  const [email, mug] = [newAddress(), await createGoods(shop)];
  const placed = [];
  for (const address of [email, `x${email}`, email])
    placed.push(await desk.book(mug, {}, { email: address, notify: false }));

  await ok(lookUp(email.toUpperCase()));
  expect((await mail.one(email)).text.match(/^https:.*/gm)).toEqual([
    placed[2].manage_url,
    placed[0].manage_url,
  ]);
});

test('both routes answer alike for an address that is unknown, without reading users or orders', async () => {
  const [{ user }, unknown] = [await shop.customer(), newAddress()];
  await desk.book(await createGoods(shop), {}, { email: user.email, notify: false });
  const lock = await holdLock(shop, 'LOCK users, orders');
  const answers = [];
  for (const ask of [askReset, lookUp])
    for (const email of [user.email, unknown]) answers.push(await ask(email));
  await lock.end();

  expect(answers.map(({ status, body }) => [status, body])).toEqual(Array(4).fill([202, { accepted: true }]));
  await mail.drained();
  expect([smtp.to(user.email).length, smtp.to(unknown).length]).toEqual([2, 0]);
});

describe('the limits', () => {
  const buy = async (email, headers) => {
    const cart = await createCart(shop.guest, item(await createGoods(shop)));
    return ok(shop.guest.post(`/api/carts/${cart.id}/checkout`, { email }, headers));
  };

  test('hold for one address, whoever asks, and keep back no other kind of mail', async () => {
    const { email } = (await shop.customer()).user;
    expect(statusCounts(await atOnce(8, () => askReset(email)))).toEqual({ 202: 8 });
    await buy(email, newClient());

    await mail.drained();
    expect(
      smtp
        .to(email)
        .map(({ subject }) => subject.split(' ')[0])
        .sort(),
    ).toEqual(['Order', 'Reset', 'Reset', 'Reset']);
  });

  test('hold for one client, whomever it names', async () => {
    const [users, client] = [await atOnce(7, async () => (await shop.customer()).user), newClient()];
    await Promise.all(users.flatMap(({ email }) => [askReset(email, client), buy(email, client)]));

    await mail.drained();
    const subjects = users.flatMap(({ email }) => smtp.to(email)).map(({ subject }) => subject.split(' ')[0]);
    expect(subjects.sort()).toEqual([...Array(5).fill('Order'), ...Array(5).fill('Reset')]);
  });

  test("let every order through, and list the mail that they hold back, which staff's never is", async () => {
    const email = newAddress();
    await atOnce(4, (index) => buy(email.replace('@', `+${index}@`), newClient()));
    await mail.drained();
    const heldBack = (await mail.log({ status: 'failed' })).filter(({ to }) =>
      to.startsWith(email.split('@')[0]),
    );
    expect(heldBack).toMatchObject([
      { attempts: [{ error: 'It was held back, as it is beyond MAIL_LIMIT_PER_ADDRESS.' }] },
    ]);

    await ok(shop.admin.post(`/api/emails/${heldBack[0].id}/resend`));
    await mail.one(heldBack[0].to);
    await ok(checkOut(shop.admin, await createCart(shop.admin, item(await createGoods(shop))), { email }));
    await mail.one(email);
  });
});
