import { randomUUID } from 'node:crypto';
import { ok } from '../support/client.js';
import { useMailServer } from '../support/mail.js';
import { useShop } from '../support/shop.js';
import { Contract } from './contract.js';
import * as tours from './tour.js';

const { env } = useMailServer();
const shop = useShop(() => ({ ...env(), OUTBOUND_ALLOW_HOSTS: '127.0.0.1' }));
let contract;

beforeAll(async () => {
  contract = new Contract(await ok(shop.guest.get('/api/openapi.json')));
});

test.each(Object.keys(tours))('requests and answers about %s are as the document says', async (name) => {
  const faults = [];
  await tours[name](async (route, body) => {
    const [method, url] = route.split(' ');
    const response = await shop.admin.request(method, url, body);
    faults.push(...contract.faultsOf(method, url, body, response));
    return ok(response);
  }, shop.url);
  expect(faults).toEqual([]);
});

test('every route refuses a stranger, a customer, an empty request and an unknown id as the document says', async () => {
  const values = { type: 'product', currency: 'EUR' };
  const clients = [shop.guest, shop.as({ token: 'stale' }), await shop.customer(), shop.admin];
  const faults = [];
  for (const { method, path } of contract.operations.filter(({ path }) => !path.endsWith('/logout'))) {
    const url = path.replace(/{(\w+)}/g, (_, name) => values[name] ?? randomUUID());
    for (const client of clients) {
      faults.push(...contract.faultsOf(method, url, undefined, await client.request(method, url)));
    }
  }
  expect([...new Set(faults)]).toEqual([]);
});

test('the check notices a field that is missing, mistyped or unknown', async () => {
  const response = await shop.admin.get('/api/account');
  const faultsWith = (changes) =>
    contract.faultsOf('GET', '/api/account', undefined, {
      ...response,
      body: { ...response.body, ...changes },
    });
  expect(faultsWith({})).toEqual([]);
  for (const changes of [{ email: undefined }, { id: 7 }, { password_hash: '' }]) {
    expect(faultsWith(changes)).not.toEqual([]);
  }
});
