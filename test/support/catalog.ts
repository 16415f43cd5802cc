import { randomUUID } from 'node:crypto';
import { ok } from './client.js';

/** Builds a shop's catalogue through the API. Each function returns the response's body. */
export function catalogOf(shop) {
  const product = (fields = {}) => ok(shop.admin.post('/api/products', { name: 'Thing', ...fields }));
  const relate = (owner, type, products) =>
    ok(shop.admin.post(`/api/products/${owner.id}/relations`, { type, product_ids: ids(products) }));

  /** A product with its parts related to it, as it then reads. */
  async function composite(fields, type, parts) {
    const owner = await product(fields);
    await relate(owner, type, parts);
    return ok(shop.admin.get(`/api/products/${owner.id}`));
  }

  return {
    product,
    relate,
    master: (fields) => product({ type: 'variable', ...fields }),
    variant: (master, fields) =>
      ok(shop.admin.post(`/api/products/${master.id}/variants`, { sku: randomUUID(), ...fields })),
    pool: (items, fields) => composite({ type: 'pool', ...fields }, 'single', items),
    bundle: (components, fields) => composite(fields, 'bundle', components),
    category: (fields) => ok(shop.admin.post('/api/categories', { name: 'Things', ...fields })),
    property: (name, type) => ok(shop.admin.post('/api/properties', { name, type })),
    claim: async ({ id }, fields) =>
      (await ok(shop.admin.post(`/api/products/${id}/claims`, { quantity: 1, ...fields }))).data,
    change: ({ id }, changes) => ok(shop.admin.patch(`/api/products/${id}`, changes)),
    read: ({ id }, client = shop.guest) => ok(client.get(`/api/products/${id}`)),
  };
}

export function ids(products) {
  return products.map(({ id }) => id);
}

/** Follows a list's cursors to its end. `path` already has a query. */
export async function everyPage(client, path) {
  const items = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await ok(client.get(`${path}&cursor=${cursor}`));
    items.push(...page.data);
    cursor = page.next_cursor;
  }
  return items;
}
