import { randomUUID } from 'node:crypto';
import { ok } from './client.js';
import { changeProduct, claim, createProduct, readProduct, relate } from './stock.js';

/** The builders of a catalogue, bound to one shop. Each function returns the response's body. */
export function catalogOf(shop) {
  const product = (fields = {}) => createProduct(shop, { name: 'Thing', ...fields });

  /** A product with its parts related to it, as it then reads. */
  async function composite(fields, type, parts) {
    const owner = await product(fields);
    await relate(shop, owner, type, parts);
    return readProduct(shop, owner);
  }

  return {
    product,
    relate: (owner, type, products) => relate(shop, owner, type, products),
    master: (fields) => product({ type: 'variable', ...fields }),
    variant: (master, fields) =>
      ok(shop.admin.post(`/api/products/${master.id}/variants`, { sku: randomUUID(), ...fields })),
    pool: (items, fields) => composite({ type: 'pool', ...fields }, 'single', items),
    bundle: (components, fields) => composite(fields, 'bundle', components),
    category: (fields) => ok(shop.admin.post('/api/categories', { name: 'Things', ...fields })),
    property: (name, type) => ok(shop.admin.post('/api/properties', { name, type })),
    claim: (product, fields) => claim(shop, product, fields),
    change: (product, changes) => changeProduct(shop, product, changes),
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
