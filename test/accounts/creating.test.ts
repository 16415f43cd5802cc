import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop({ ACCOUNT_REGISTRATION: 'closed', TOKEN_LIFETIME_DAYS: '10' });

const requestToken = (fields, headers) =>
  shop.admin.post(
    '/api/account/tokens',
    { name: 'Script', current_password: 'admin-password', ...fields },
    headers,
  );
const daysOf = ({ expires_at }) => Math.round((Date.parse(expires_at) - Date.now()) / 86_400_000);

test('an admin creates a user, who can log in, though registration is closed', async () => {
  const login = { email: 'desk@example.com', password: 'a-long-password' };
  const user = await ok(shop.admin.post('/api/users', { ...login, name: 'Desk', role: 'staff' }));

  expect(user).toMatchObject({ email: login.email, name: 'Desk', role: 'staff', disabled: false });
  expect((await ok(shop.guest.post('/api/account/login', login))).user).toEqual(user);
  await refused(shop.admin.post('/api/users', login), 409, 'email_taken');
});

test("staff get their colleagues' names, and no more of them", async () => {
  const password = 'a-long-password';
  const add = (fields) => ok(shop.admin.post('/api/users', { password, ...fields }));
  const porter = await add({ email: 'porter@example.com', name: 'Sample Porter', role: 'staff' });
  const customer = await add({ email: 'customer@example.com' });
  const { authToken: token } = await ok(
    shop.guest.post('/api/account/login', { email: porter.email, password }),
  );

  const { data } = await ok(shop.as({ token }).get('/api/staff-names'));
  expect([data[0], data.at(-1)]).toEqual([
    { id: expect.any(String), name: 'admin' },
    { id: porter.id, name: 'Sample Porter' },
  ]);
  expect(data.map(({ id }) => id)).not.toContain(customer.id);
});

test('a named token acts as its user, and is listed without its secret', async () => {
  const { id, authToken, expires_at } = await ok(requestToken());

  const { data } = await ok(shop.as({ token: authToken }).get('/api/account/tokens'));
  expect(data[0]).toEqual({
    id,
    name: 'Script',
    is_current: true,
    expires_at,
    created_at: expect.any(String),
  });
  expect(data[1].is_current).toBe(false);
});

test('a token takes the password, and lasts no longer than one from the command', async () => {
  await invalid(requestToken({ current_password: 'not-the-password' }), 'current_password');
  for (const days of [0, 3651]) await invalid(requestToken({ days }), 'days');
  expect(daysOf(await ok(requestToken({ days: 3650 })))).toBe(3650);
  expect(daysOf(await ok(requestToken()))).toBe(10);
});

test('neither a token nor a password goes into the record of an idempotency key', async () => {
  const user = { email: 'ann@example.com', password: 'a-long-password' };
  await ok(shop.admin.post('/api/users', user, { 'idempotency-key': 'user' }));
  const { authToken } = await ok(requestToken({}, { 'idempotency-key': 'token' }));

  expect(await shop.sql('SELECT * FROM idempotency_keys')).toEqual([]);
  expect(JSON.stringify(await shop.sql('SELECT t::text FROM tokens t')) + shop.log).not.toContain(authToken);
});
