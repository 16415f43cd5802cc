import { AddressAssignmentsService, AddressLinksService } from '../../addresses/index.js';
import { LinksService, LinkTypesService } from '../../links/index.js';
import type { ModelRef } from '../../platform/index.js';
import type { DemoCatalog, Listed } from './demo-catalog.js';
import type { DemoContext } from './demo-context.js';

/** The inn's address, which is also where its bikes are picked up, and products that go together. */
export async function createPlaces({ app, admin }: DemoContext, catalog: DemoCatalog): Promise<void> {
  const ref = (name: Listed): ModelRef => ({ type: 'product', id: catalog[name].id });

  const address = {
    street: 'Seestraße 1',
    postal_code: '4830',
    city: 'Hallstatt',
    country_code: 'AT',
    latitude: 47.5622,
    longitude: 13.6493,
  };
  const site = await app
    .get(AddressLinksService)
    .create(ref('double'), { type: 'site', is_primary: true, address }, admin);
  await app
    .get(AddressAssignmentsService)
    .create(ref('bike'), { address_link_id: site.id, role: 'pickup' }, admin);

  const { slug } = await app.get(LinkTypesService).create({ name: 'Goes well with' });
  await app
    .get(LinksService)
    .link({ ...ref('shoes'), link_type: slug }, { models: [ref('bottle'), ref('map')] }, admin);
}
