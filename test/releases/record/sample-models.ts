import { assignAddress, GRAZ, linkAddress, makeAddress, ME, modelPath } from '../../support/addresses.js';
import { ok } from '../../support/client.js';
import { makeLinkType } from '../../support/links.js';

/** Addresses and links, on the shop's own models and on one from outside. */
export async function fillModels({ shop, customer, read, unfinished }, { mug, plate }, orders) {
  const [job, order] = [
    { type: 'job', id: '7' },
    { type: 'order', id: orders.unpaid.id },
  ];
  const home = await linkAddress(customer, ME, { label: 'Home' });
  await assignAddress(shop.admin, order, home);
  await linkAddress(shop.admin, job, {
    address: { city: 'Warszawa', postal_code: '00-950', country_code: 'PL' },
  });
  unfinished.deletedAddress = await makeAddress(customer, GRAZ);
  await ok(customer.delete(`/api/addresses/${unfinished.deletedAddress.id}`));

  const similar = await makeLinkType(shop, { name: 'Similar' });
  const [first, second] = [mug, plate].map(({ id }) => ({ type: 'product', id }));
  await similar.link(first, [second, job]);

  read('customer', `${modelPath(ME)}/addresses`);
  read('admin', '/api/addresses', '/api/addresses/nearby?latitude=48.2&longitude=16.37', '/api/link-types');
  read('admin', `${modelPath(job)}/addresses`, `${modelPath(order)}/address-assignments`);
  read('admin', similar.path(first), similar.path(job, 'link-groups'));
}
