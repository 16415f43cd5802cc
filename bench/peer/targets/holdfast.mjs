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
  SHOP_COUNTRY: 'US',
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

const ROOMS = 60;
/** What the floor's list has of each product. */
const GRID = 'name,slug,images,current_price,currency,available';

let auth, photo, pool, shipping;
const [ids, rooms] = [[], []];
const pages = { list: [], grid: [], search: [] };
const booked = { rooms: 0, pool: 0 };

async function call(request, agent) {
  const { status, body } = await send(API, request, agent);
  const answer = status === 204 ? null : JSON.parse(body);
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

async function checkOut(cart, agent, details) {
  const email = `${randomUUID()}@example.test`;
  const order = await call(post(`/api/carts/${cart.id}/checkout`, { email, ...details }), agent);
  if (order.status !== 'confirmed') throw new Error(order.status);
  return order;
}

/** Two nights. The stays fill three quarters of the rooms, and then go on to the next nights. */
async function book(product, count, agent) {
  const first = 30 + 2 * Math.floor(count / (0.75 * ROOMS));
  const [from, until] = [first, first + 2].map((day) =>
    new Date(Date.now() + day * 86_400_000).toISOString().slice(0, 10),
  );
  await checkOut(
    await call(post('/api/carts', { items: [{ product_id: product.id, from, until }] }), agent),
    agent,
  );
}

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
    pages.grid.push(...(await pagesOf(`/api/products?limit=20&fields=${GRID}`)));
    pages.search.push(...(await pagesOf('/api/products?limit=20&q=product')));
    for (const n of range(ROOMS)) {
      rooms.push(
        await call(
          post('/api/products', { name: `Suite ${n}`, type: 'booking', price: 9000, stock: 1 }, auth),
        ),
      );
    }
    pool = await call(
      post('/api/products', { name: 'Double room', type: 'pool', price: 9000, reassign: true }, auth),
    );
    await call(post(`/api/products/${pool.id}/items`, { names: range(ROOMS).map((n) => `Room ${n}`) }, auth));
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
    grid: { port: API, expect: '"current_price":', requests: pages.grid },
    search: { port: API, expect: '"current_price":', requests: pages.search },
    get cart() {
      return {
        port: API,
        expect: shipping ? '"name":"Sales tax"' : '"status":"held"',
        requests: range(PRODUCTS).map(newCart),
      };
    },
    get thumbnail() {
      return { port: API, expect: 'WEBP', requests: [thumbnailRequest(300)] };
    },
  },
  async checkout(product, agent, beforePayment) {
    const cart = await call(newCart(product), agent);
    await beforePayment?.();
    const shipping_address = { street: '1 Main St', city: 'Town', postal_code: '10001', country_code: 'US' };
    // The postage, with its tax, comes on top of what the cart showed.
    const postage = shipping && { shipping_method_id: shipping.id, expected_total: cart.total + 600 };
    const order = await checkOut(cart, agent, { shipping_address, ...postage });
    if (shipping && !(order.tax_total && order.discount_total && order.shipping_total))
      throw new Error('a term is missing');
  },
  bookRoom: (_, agent) => book(rooms[booked.rooms % ROOMS], booked.rooms++, agent),
  bookInPool: (_, agent) => book(pool, booked.pool++, agent),
  async withTerms(work) {
    const terms = {
      'tax-rates': { name: 'Sales tax', percent: 20, country_code: 'US' },
      discounts: { name: 'Sale', type: 'percent', value: 10 },
      'shipping-methods': { name: 'Post', countries: ['US'], rates: [{ amount: 500 }] },
    };
    const made = new Map();
    for (const [kind, fields] of Object.entries(terms))
      made.set(kind, await call(post(`/api/${kind}`, fields, auth)));
    shipping = made.get('shipping-methods');
    await work();
    shipping = undefined;
    for (const [kind, { id }] of made)
      await call({ method: 'DELETE', path: `/api/${kind}/${id}`, headers: auth });
  },
  async stock(product) {
    const { stock, available } = await call({ path: `/api/products/${ids[product - 1]}` });
    return { stock, available };
  },
  centredThumbnail: async (size) => (await send(API, thumbnailRequest(size))).body,
  upload,
};
