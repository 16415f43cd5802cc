// A shop with something of every kind in it. What a later release can store anew belongs here before it is recorded.
import { ok } from '../../support/client.js';
import { fillCatalogue } from './sample-catalogue.js';
import { fillChannels } from './sample-channels.js';
import { fillDesk } from './sample-desk.js';
import { fillFiles } from './sample-files.js';
import { fillImports } from './sample-imports.js';
import { fillModels } from './sample-models.js';
import { fillSales } from './sample-sales.js';
import { fillTerms } from './sample-terms.js';
import { Receiver } from '../../support/webhook-receiver.js';
import { eventually } from '../../support/waiting.js';

export const ADMIN = { email: 'admin@example.com', password: 'sample-admin-password' };
const CUSTOMER = { email: 'customer@example.com', password: 'sample-customer-password' };

const NEVER = '0 0 29 2 *';

export const SETTINGS = {
  PUBLIC_URL: 'https://shop.example',
  SHOP_CURRENCY: 'EUR',
  SHOP_TIME_ZONE: 'Europe/Vienna',
  PAYMENT_METHODS: 'manual,stripe',
  OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
  WEBHOOK_RETRY_SECONDS: '3600',
  FILES_SWEEP_CRON: NEVER,
  CALENDAR_SYNC_CRON: NEVER,
};

/** Gives `{tokens, requests, unfinished}`: who can ask, what to read back, and what is left to finish. */
export async function fillShop(shop, stripe) {
  const { authToken, user } = await ok(
    shop.guest.post('/api/account/register', { ...CUSTOMER, name: 'Sample Customer' }),
  );
  await shop.guest.post('/api/account/login', { ...CUSTOMER, password: 'a-wrong-password' });

  const requests = [];
  const sample = {
    shop,
    stripe,
    customer: shop.as({ token: authToken, user }),
    create: (path, body) => ok(shop.admin.post(path, body)),
    read: (as, ...paths) => requests.push(...paths.map((path) => ({ as, path }))),
    unfinished: { login: CUSTOMER },
  };
  sample.read('customer', '/api/account');
  sample.read('admin', '/api/users');

  const products = await fillCatalogue(sample);
  const orders = await fillSales(sample, products);
  await fillTerms(sample, products);
  await fillDesk(sample);
  await fillModels(sample, products, orders);
  await fillFiles(sample, products);
  await fillImports(sample);
  await fillChannels(sample);
  await fillWebhooks(sample, products);
  return {
    tokens: { admin: shop.admin.token, customer: authToken },
    requests,
    unfinished: sample.unfinished,
  };
}

/** One delivery has arrived, and one waits for its retry. */
async function fillWebhooks({ shop, create, read, unfinished }, { mug }) {
  const receiver = await new Receiver().start();
  const webhook = await create('/api/webhooks', { url: receiver.url, events: ['stock.changed'] });
  const path = `/api/webhooks/${webhook.id}/deliveries`;
  for (const status of [204, 500]) {
    receiver.respond = () => [status];
    await create(`/api/products/${mug.id}/stock`, { type: 'increase', quantity: 1 });
    await eventually(async () => expect((await ok(shop.admin.get(path))).data[0].attempts).toHaveLength(1));
  }
  await receiver.stop();
  read('admin', '/api/webhooks', path);
  unfinished.delivery = { webhook, body: receiver.requests[1].body };
}
