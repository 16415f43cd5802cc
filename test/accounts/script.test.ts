import { ok } from '../support/client.js';
import { runScript } from '../support/script.js';
import { useShop } from '../support/shop.js';

const shop = useShop();

const SCRIPT = `
  const { Users: users, Tokens: tokens } = services;
  const nobody = crypto.randomUUID();

  const ann = await users.create({ email: ' Ann@Example.com ', password: 'correct horse' });
  const bob = await users.create({ email: 'bob@example.com', password: 'correct horse' });
  await users.update(bob.id, { disabled: true, name: undefined });
  return {
    authToken: (await tokens.issue((await users.getByEmail('ANN@example.com')).id)).authToken,
    customers: (await users.list({ role: 'customer' })).items.map(({ email }) => email),
    refusals: {
      badEmail: await refusal(users.create({ email: 'ann', password: 'correct horse' })),
      badId: await refusal(users.delete('7')),
      otherColumn: await refusal(users.update(ann.id, { passwordHash: '' })),
      shortPassword: await refusal(users.setPassword(ann.id, 'short')),
      nobodysPassword: await refusal(users.setPassword(nobody, 'correct horse')),
      noDays: await refusal(tokens.issue(ann.id, { days: 0 })),
      nobodysToken: await refusal(tokens.issue(nobody)),
      disabledToken: await refusal(tokens.issue(bob.id)),
    },
  };`;

test('a script gets the defaults and the refusals of the routes', async () => {
  const { authToken, customers, refusals } = await runScript(shop, SCRIPT);

  expect(await ok(shop.as({ token: authToken }).get('/api/account'))).toMatchObject({ role: 'customer' });
  expect(customers).toEqual(['ann@example.com', 'bob@example.com']);
  expect(refusals).toEqual({
    badEmail: 'email',
    badId: 'id',
    otherColumn: 'passwordHash',
    shortPassword: 'password',
    nobodysPassword: 'user_not_found',
    noDays: 'days',
    nobodysToken: 'user_not_found',
    disabledToken: 'forbidden',
  });
});
