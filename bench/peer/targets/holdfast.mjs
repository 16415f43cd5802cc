// Holdfast over its REST API, on the shared PostgreSQL. The interface is described in measure.mjs.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  HOST,
  PRODUCTS,
  SCARCE,
  curl,
  data,
  launchLogged,
  port,
  post,
  range,
  send,
  stop,
} from '../harness.mjs';

const API = port(5);
const account = { email: 'bench@example.com', password: randomUUID() };
const env = {
  PORT: String(API),
  DATABASE_URL: `postgres://bench@${HOST}:${port(0)}/holdfast`,
  DATA_DIR: data('holdfast'),
  ADMIN_EMAIL: account.email,
  ADMIN_PASSWORD: account.password,
  // The two limits that the load would run into. The rate limiter still counts every request.
  RATE_LIMIT_PER_MINUTE: '1000000000',
  FILES_MAX_SIZE_IN_BYTES: String(256 * 2 ** 20),
};
const start = () =>
  launchLogged(
    data('holdfast.log'),
    env,
    process.execPath,
    path.join(process.env.HOLDFAST_ROOT, 'dist/src/main.js'),
    'serve',
  );

let auth, photo;
const ids = [];
const pages = { list: [], search: [] };

async function call(request, agent) {
  const { status, body } = await send(API, request, agent);
  const answer = JSON.parse(body);
  if (status >= 300) throw new Error(answer.code);
  return answer;
}

async function upload(file, type) {
  const { id, size, url } = JSON.parse(
    await curl(
      API,
      '/api/files',
      '-H',
      `authorization: ${auth.authorization}`,
      '-F',
      `file=@${file};type=${type}`,
    ),
  );
  return { id, bytes: size, port: API, path: new URL(url).pathname };
}

async function logIn() {
  auth = { authorization: `Bearer ${(await call(post('/api/account/login', account))).authToken}` };
  photo = await upload(data('photo.jpg'), 'image/jpeg');
}

/** The requests for a list's first 50 pages. */
async function pagesOf(first) {
  const requests = [{ path: first }];
  while (requests.length < 50)
    requests.push({ path: `${first}&cursor=${(await call(requests.at(-1))).next_cursor}` });
  return requests;
}

const newCart = (product) => post('/api/carts', { items: [{ product_id: ids[product - 1] }] });
// Quality 80 is sharp's own default, which the floor uses.
const thumbnailRequest = (size) => ({ path: `${photo.path}?size=${size}x${size}&quality=80` });

export default {
  async seed() {
    const server = start();
    while (!(await send(API, { path: '/health/ready' }).catch(() => null))) {
      if (server.exitCode !== null) throw new Error('Holdfast did not start.');
      await sleep(100);
    }
    await logIn();
    for (const n of range(PRODUCTS + SCARCE)) {
      const fields = {
        name: `Product ${n}`,
        description: `About product ${n}`,
        sku: `SKU${n}`,
        price: 1000 + (n % 90) * 100,
        stock: n > PRODUCTS ? 5 : 1e6,
      };
      const { id } = await call(post('/api/products', fields, auth));
      ids.push(id);
      if (n % 2 === 0)
        await call(post(`/api/models/product/${id}/attachments`, { file_id: photo.id, as: 'gallery' }, auth));
    }
    pages.list.push(...(await pagesOf('/api/products?limit=20')));
    pages.search.push(...(await pagesOf('/api/products?limit=20&q=product')));
    await stop(server);
  },
  start,
  prepare: logIn,
  load: {
    detail: {
      port: API,
      expect: '"available":',
      requests: range(PRODUCTS).map((n) => ({ path: `/api/products/product-${n}` })),
    },
    list: { port: API, expect: '"current_price":', requests: pages.list },
    search: { port: API, expect: '"current_price":', requests: pages.search },
    get cart() {
      return { port: API, expect: '"status":"held"', requests: range(PRODUCTS).map(newCart) };
    },
    get thumbnail() {
      return { port: API, expect: 'WEBP', requests: [thumbnailRequest(300)] };
    },
  },
  async checkout(product, agent, beforePayment) {
    const cart = await call(newCart(product), agent);
    await beforePayment?.();
    const shipping_address = { street: '1 Main St', city: 'Town', postal_code: '10001', country_code: 'US' };
    const { status } = await call(
      post(`/api/carts/${cart.id}/checkout`, { email: `${randomUUID()}@example.test`, shipping_address }),
      agent,
    );
    if (status !== 'confirmed') throw new Error(status);
  },
  async stock(product) {
    const { stock, available } = await call({ path: `/api/products/${ids[product - 1]}` });
    return { stock, available };
  },
  centredThumbnail: async (size) => (await send(API, thumbnailRequest(size))).body,
  upload,
};
