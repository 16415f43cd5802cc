import { randomUUID } from 'node:crypto';
import { modelPath } from './addresses.js';
import { ok } from './client.js';

/** A new link type, with the calls that use it. Each runs as the admin unless it is given a client. */
export async function makeLinkType(shop, fields = {}) {
  const type = await ok(shop.admin.post('/api/link-types', { name: `Type ${randomUUID()}`, ...fields }));
  const path = (base, route = 'links') => `${modelPath(base)}/${route}/${type.slug}`;
  const query = (basedOn) => (basedOn ? `?based_on=${basedOn}` : '');
  const read = async (route, base, { based_on, client = shop.admin } = {}) =>
    (await ok(client.get(path(base, route) + query(based_on)))).data;
  return {
    ...type,
    path,
    link: (base, models, options) => ok(shop.admin.post(path(base), { models, ...options })),
    remove: (base, models, options) => ok(shop.admin.post(`${path(base)}/remove`, { models, ...options })),
    abolish: (base, { based_on } = {}) => ok(shop.admin.delete(path(base, 'link-groups') + query(based_on))),
    linksOf: async (base, options) =>
      (await read('links', base, options)).map(({ type, id }) => ({ type, id })),
    groupsOf: (base, options) => read('link-groups', base, options),
    storedGroups: () => shop.sql('SELECT id FROM link_groups WHERE link_type_id = $1', [type.id]),
  };
}
