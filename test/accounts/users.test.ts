import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();

test('users are listed for admins only', async () => {
  const customer = await shop.customer();

  await refused(shop.guest.get('/api/users'), 401, 'token_required');
  await refused(customer.get('/api/users'), 403, 'forbidden');
  const { data } = await ok(shop.admin.get(`/api/users?q=${customer.user.email.toUpperCase()}`));
  expect(data.map(({ id }) => id)).toEqual([customer.user.id]);
});

test('a change of role takes effect at once', async () => {
  const customer = await shop.customer();

  await ok(shop.admin.patch(`/api/users/${customer.user.id}`, { role: 'admin' }));
  await ok(customer.get('/api/users'));
  await ok(shop.admin.patch(`/api/users/${customer.user.id}`, { role: 'customer' }));

  await refused(customer.get('/api/users'), 403, 'forbidden');
});

test('a disabled user loses their tokens and cannot log in', async () => {
  const account = { email: 'gil@example.com', password: 'correct horse' };
  const { authToken, user } = await ok(shop.guest.post('/api/account/register', account));

  await ok(shop.admin.patch(`/api/users/${user.id}`, { disabled: true }));
  await refused(shop.guest.post('/api/account/login', account), 401, 'invalid_credentials');
  await ok(shop.admin.patch(`/api/users/${user.id}`, { disabled: false }));

  await refused(shop.as({ token: authToken }).get('/api/account'), 401, 'invalid_token');
  await ok(shop.guest.post('/api/account/login', account));
});

test('a deleted user is gone', async () => {
  const customer = await shop.customer();

  expect((await shop.admin.delete(`/api/users/${customer.user.id}`)).status).toBe(204);

  await refused(shop.admin.get(`/api/users/${customer.user.id}`), 404, 'user_not_found');
  await refused(customer.get('/api/account'), 401, 'invalid_token');
});

test('the last admin stays, even when two step down at once', async () => {
  const { id } = await ok(shop.admin.get('/api/account'));
  await refused(shop.admin.patch(`/api/users/${id}`, { disabled: true }), 409, 'last_admin');
  await refused(shop.admin.delete(`/api/users/${id}`), 409, 'last_admin');

  const second = await shop.customer();
  await ok(shop.admin.patch(`/api/users/${second.user.id}`, { role: 'admin' }));
  const admins = [
    [shop.admin, id],
    [second, second.user.id],
  ];
  const responses = await atOnce(2, (n) =>
    admins[n][0].patch(`/api/users/${admins[n][1]}`, { role: 'customer' }),
  );

  expect(responses.map(({ status }) => status).sort()).toEqual([200, 409]);
});
