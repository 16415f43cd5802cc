import { ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const login = (email, password) => shop.guest.post('/api/account/login', { email, password });

test('users:create makes an admin, and prints a random password when given none', async () => {
  const { json } = await shop.cli([
    'users:create',
    ' Boss@Example.com',
    '--admin',
    '--name',
    'Boss',
    '--json',
  ]);

  expect((await ok(login('boss@example.com', json.password))).user).toMatchObject({
    id: json.id,
    role: 'admin',
    name: 'Boss',
  });
  expect(await shop.cli(['users:create', '--email', 'boss@example.com'])).toMatchObject({
    code: 1,
    stderr: 'holdfast: boss@example.com already has an account.\n',
  });
});

test('users:password sets a password from standard input, and ends the tokens', async () => {
  const customer = await shop.customer();

  expect(
    (await shop.cli(['users:password', customer.user.email, '--password-stdin'], { input: 'a new secret\n' }))
      .code,
  ).toBe(0);

  await refused(customer.get('/api/account'), 401, 'invalid_token');
  await ok(login(customer.user.email, 'a new secret'));
});

test('tokens:create prints just a token that works', async () => {
  const { user } = await shop.customer();

  const { stdout } = await shop.cli(['tokens:create', user.email, '--name', 'Till', '--days', '400']);

  const [token] = (await ok(shop.as({ token: stdout.trim() }).get('/api/account/tokens'))).data;
  expect(token.name).toBe('Till');
  expect(Math.round((Date.parse(token.expires_at) - Date.parse(token.created_at)) / 86_400_000)).toBe(400);
  expect(await shop.cli(['tokens:create', 'nobody@example.com'])).toMatchObject({ code: 1, stdout: '' });
});

test('a command that is given two emails changes neither user', async () => {
  const [ann, bob] = [await shop.customer(), await shop.customer()];

  expect(await shop.cli(['users:password', ann.user.email, '--email', bob.user.email])).toMatchObject({
    code: 1,
    stderr: 'holdfast: email must be given only once.\n',
  });
  await ok(ann.get('/api/account'));
  await ok(bob.get('/api/account'));
});
