import { ok } from './client.js';

/** Dates that are always ahead: `day(1)` is 2131-01-01, a Monday, and `day(0)` the day before. */
export function day(number) {
  return new Date(Date.UTC(2131, 0, number)).toISOString().slice(0, 10);
}

export const days = (from, until) => ({ from: day(from), until: day(until) });

export const NIGHTLY = { check_in: '15:00', check_out: '11:00' };

export const query = (fields) => `?${new URLSearchParams(fields)}`;

export const createProduct = (shop, fields) => ok(shop.admin.post('/api/products', fields));

export const createGoods = (shop, fields) =>
  createProduct(shop, { name: 'Mug', price: 1000, stock: 10, ...fields });

export const createRoom = (shop, fields) =>
  createProduct(shop, { name: 'Room', type: 'booking', price: 20000, stock: 1, ...fields });

export const relate = (shop, { id }, type, products) =>
  ok(shop.admin.post(`/api/products/${id}/relations`, { type, product_ids: products.map((it) => it.id) }));

/** `items` are existing products, or the fields of new rooms. They come back as `pool.items`. */
export async function createPool(shop, fields, items) {
  const pool = await createProduct(shop, { name: 'Pool', type: 'pool', ...fields });
  const made = [];
  for (const [index, item] of items.entries()) {
    made.push(item.id ? item : await createRoom(shop, { name: `Item ${index + 1}`, price: null, ...item }));
  }
  if (made.length > 0) await relate(shop, pool, 'single', made);
  return { ...pool, items: made };
}

/** `components` are `[product, quantity]` pairs. */
export async function createBundle(shop, fields, components) {
  const bundle = await createProduct(shop, { name: 'Bundle', price: 5000, ...fields });
  const items = components.map(([{ id }, quantity]) => ({ product_id: id, quantity }));
  await ok(shop.admin.post(`/api/products/${bundle.id}/relations`, { type: 'bundle', items }));
  return bundle;
}

export const readProduct = (shop, { id }) => ok(shop.admin.get(`/api/products/${id}`));

export const changeProduct = (shop, { id }, fields) => ok(shop.admin.patch(`/api/products/${id}`, fields));

export const requestClaim = (shop, { id }, fields) =>
  shop.admin.post(`/api/products/${id}/claims`, { quantity: 1, ...fields });

/** Claims by hand, and returns the claims. */
export const claim = async (shop, product, fields) => (await ok(requestClaim(shop, product, fields))).data;

export const claimsOn = async (shop, { id }, filter) =>
  (await ok(shop.admin.get(`/api/claims${query({ product_id: id, limit: 100, ...filter })}`))).data;

export const availability = (shop, { id }, fields) =>
  ok(shop.guest.get(`/api/products/${id}/availability${query(fields)}`));

export const quote = (shop, { id }, fields) =>
  ok(shop.guest.get(`/api/products/${id}/quote${query(fields)}`));

export async function expectCleanAudit(shop) {
  const { code, json } = await shop.cli(['stock:audit', '--json']);
  expect(json.findings).toEqual([]);
  expect(code).toBe(0);
}

/** Deadlocks are retried, so only PostgreSQL's own count shows them. It is flushed when a connection closes. */
export async function expectNoDeadlocks(shop) {
  await Promise.all([shop, ...shop.others].map((instance) => instance.restart()));
  expect(await shop.sql('SELECT deadlocks FROM pg_stat_database WHERE datname = current_database()')).toEqual(
    [{ deadlocks: 0 }],
  );
}
