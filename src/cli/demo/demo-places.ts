import type { INestApplicationContext } from '@nestjs/common';
import { AddressAssignmentsService, AddressLinksService } from '../../addresses/index.js';
import { LinksService, LinkTypesService } from '../../links/index.js';
import type { Actor, ModelRef } from '../../platform/index.js';
import type { DemoCatalog } from './demo-catalog.js';

/** The hotel's address, which is also where its bikes are picked up, and products that go together. */
export async function createDemoPlaces(
  app: INestApplicationContext,
  catalog: DemoCatalog,
  admin: Actor,
): Promise<void> {
  const ref = (name: keyof DemoCatalog): ModelRef => ({ type: 'product', id: catalog[name].id });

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
    .create(ref('rooms'), { type: 'site', is_primary: true, address }, admin);
  await app
    .get(AddressAssignmentsService)
    .create(ref('bike'), { address_link_id: site.id, role: 'pickup' }, admin);

  const { slug } = await app.get(LinkTypesService).create({ name: 'Goes well with' });
  await app
    .get(LinksService)
    .link({ ...ref('shoes'), link_type: slug }, { models: [ref('bottle'), ref('map')] }, admin);
}
