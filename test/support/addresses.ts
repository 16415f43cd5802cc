import { randomUUID } from 'node:crypto';
import { ok } from './client.js';

export const VIENNA = {
  street: 'Stephansplatz 3',
  postal_code: '1010',
  city: 'Wien',
  country_code: 'AT',
  latitude: 48.2082,
  longitude: 16.3738,
};

export const GRAZ = {
  street: 'Hauptplatz 1',
  postal_code: '8010',
  city: 'Graz',
  country_code: 'AT',
  latitude: 47.0707,
  longitude: 15.4395,
};

export const ME = { type: 'user', id: 'me' };

/** A record of the caller's own system that nothing hangs on yet. */
export function outside(type = 'job') {
  return { type, id: randomUUID() };
}

export function userOf(client) {
  return { type: 'user', id: client.user.id };
}

export function modelPath({ type, id }) {
  return `/api/models/${type}/${id}`;
}

export function makeAddress(client, fields = VIENNA) {
  return ok(client.post('/api/addresses', fields));
}

/** Links a new address, unless `fields` names one. */
export function linkAddress(client, owner, fields = {}) {
  const body = fields.address_id ? fields : { address: VIENNA, ...fields };
  return ok(client.post(`${modelPath(owner)}/addresses`, body));
}

export function assignAddress(client, model, link, fields = {}) {
  const body = { address_link_id: link.id, role: 'pickup', ...fields };
  return ok(client.post(`${modelPath(model)}/address-assignments`, body));
}

/** Every entry of a list, through all its pages. */
export async function listed(client, path, query = {}) {
  const page = await ok(client.get(`${path}${path.includes('?') ? '&' : '?'}${new URLSearchParams(query)}`));
  if (!page.next_cursor) return page.data;
  return [...page.data, ...(await listed(client, path, { ...query, cursor: page.next_cursor }))];
}

export async function listedIds(client, path, query) {
  return (await listed(client, path, query)).map(({ id }) => id);
}
