import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const password = 'correct horse';

const register = (email) => shop.guest.post('/api/account/register', { email, password });
const login = (email, given = password) => shop.guest.post('/api/account/login', { email, password: given });
const clientOf = async (session) => shop.as({ token: (await ok(session)).authToken });

test('a visitor registers as a customer, with the email as people type it', async () => {
  const { status, body } = await shop.guest.post('/api/account/register', {
    email: ' Ann@Example.COM ',
    password,
    name: 'Ann',
  });

  expect(status).toBe(201);
  expect(body.user).toEqual({
    id: expect.any(String),
    email: 'ann@example.com',
    name: 'Ann',
    role: 'customer',
    disabled: false,
    created_at: expect.stringMatching(/Z$/),
  });
  expect(await ok(shop.as({ token: body.authToken }).get('/api/account'))).toEqual({
    ...body.user,
    permissions: [],
  });
  expect((await ok(login('ANN@example.com'))).user).toEqual(body.user);
});

test('nobody registers as an admin, or with a short password', async () => {
  await invalid(
    shop.guest.post('/api/account/register', { email: 'eve@example.com', password, role: 'admin' }),
    'role',
  );
  await invalid(
    shop.guest.post('/api/account/register', { email: 'eve@example.com', password: 'short' }),
    'password',
  );
});

test('with registration closed, only an operator makes accounts, and those log in', async () => {
  const closed = await shop.anotherInstance({ ACCOUNT_REGISTRATION: 'closed' });
  const account = { email: 'gus@example.com', password };

  await refused(closed.guest.post('/api/account/register', account), 403, 'registration_closed');

  await shop.cli(['users:create', account.email, '--password-stdin'], { env: closed.env, input: password });
  expect((await ok(closed.guest.post('/api/account/login', account))).user.role).toBe('customer');
  await refused(closed.guest.post('/api/account/register', account), 403, 'registration_closed');
  await closed.stop();
});

test('of racing registrations for one email, one wins', async () => {
  const responses = await atOnce(4, () => register('race@example.com'));

  expect(statusCounts(responses)).toEqual({ 201: 1, 409: 3 });
  expect(responses.find(({ status }) => status === 409).body.code).toBe('email_taken');
});

test('a wrong email and a wrong password look alike', async () => {
  await ok(register('bob@example.com'));

  const wrongEmail = await refused(login('nobody@example.com'), 401, 'invalid_credentials');
  expect(await refused(login('bob@example.com', 'wrong'), 401, 'invalid_credentials')).toEqual(wrongEmail);
});

test('guesses are throttled, even when sent at once to two instances', async () => {
  await ok(register('target@example.com'));
  const instances = [shop, await shop.anotherInstance()];

  const guesses = await atOnce(14, (n) =>
    instances[n % 2].guest.post('/api/account/login', {
      email: 'target@example.com',
      password: `guess ${n}`,
    }),
  );

  expect(statusCounts(guesses)).toEqual({ 401: 10, 429: 4 });
  const { body, headers } = await login('target@example.com');
  expect(body.code).toBe('too_many_attempts');
  expect(Number(headers['retry-after'])).toBeGreaterThan(0);

  await shop.sql(`UPDATE failed_attempts SET resets_at = now() - interval '1 second'`);
  await ok(login('target@example.com'));
});

test('logging out ends that token alone', async () => {
  const phone = await clientOf(register('cy@example.com'));
  const laptop = await clientOf(login('cy@example.com'));

  expect((await phone.post('/api/account/logout')).status).toBe(204);

  await refused(phone.get('/api/account'), 401, 'invalid_token');
  await ok(laptop.get('/api/account'));
  await ok(phone.post('/api/account/login', { email: 'cy@example.com', password }));
});

test('a new password needs the old one, and ends the other tokens', async () => {
  const phone = await clientOf(register('di@example.com'));
  const laptop = await clientOf(login('di@example.com'));

  await invalid(
    phone.put('/api/account/password', { current_password: 'wrong', password: 'a new secret' }),
    'current_password',
  );
  await ok(phone.put('/api/account/password', { current_password: password, password: 'a new secret' }));

  await ok(phone.get('/api/account'));
  await refused(laptop.get('/api/account'), 401, 'invalid_token');
  await refused(login('di@example.com'), 401, 'invalid_credentials');
  await ok(login('di@example.com', 'a new secret'));
});

test('users list and end their own tokens, and nobody else’s', async () => {
  const phone = await clientOf(register('ed@example.com'));
  const laptop = await clientOf(login('ed@example.com'));
  const [newest] = (await ok(phone.get('/api/account/tokens'))).data;

  await refused((await shop.customer()).delete(`/api/account/tokens/${newest.id}`), 404, 'token_not_found');
  await ok(phone.delete(`/api/account/tokens/${newest.id}`));

  await refused(laptop.get('/api/account'), 401, 'invalid_token');
});

test('a token expires', async () => {
  const customer = await shop.customer();
  await shop.sql(`UPDATE tokens SET expires_at = now() - interval '1 second' WHERE user_id = $1`, [
    customer.user.id,
  ]);

  await refused(customer.get('/api/account'), 401, 'invalid_token');
});

test('neither the database nor the log holds a token or a password', async () => {
  const { authToken } = await ok(
    shop.guest.post(
      '/api/account/register',
      { email: 'flo@example.com', password },
      { 'idempotency-key': 'k' },
    ),
  );
  await ok(shop.as({ token: authToken }).get('/api/account'));

  const rows = await shop.sql(
    'SELECT u::text FROM users u UNION SELECT t::text FROM tokens t UNION SELECT k::text FROM idempotency_keys k',
  );
  for (const text of [JSON.stringify(rows), shop.log]) {
    expect(text).not.toContain(authToken);
    expect(text).not.toContain(password);
  }
});
