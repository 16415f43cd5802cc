import { listedIds, makeAddress, VIENNA } from '../support/addresses.js';
import { ok } from '../support/client.js';
import { runScript } from '../support/script.js';
import { useShop } from '../support/shop.js';

const shop = useShop();

async function script(body) {
  const { id } = await ok(shop.admin.get('/api/account'));
  return runScript(
    shop,
    `
    const { Addresses: addresses, AddressLinks: addressLinks, Links: links, LinkTypes: types } = services;
    const admin = { id: '${id}', isAdmin: true };
    ${body}`,
  );
}

test("a script's values are read as a route reads them, and an undefined field changes nothing", async () => {
  const { id } = await makeAddress(shop.admin, VIENNA);

  const result = await script(`
    await addresses.update('${id}', { floor: 2, city: undefined, latitude: undefined }, admin);
    const link = { type: 'Office', active_from: new Date('2131-01-15'), address: { country_code: ' at ' } };
    await addressLinks.create({ type: 'Company', id: 'acme' }, link, admin);
    const type = await types.create({ name: ' Spare parts ' });
    const spares = { models: [{ type: 'job', id: 2 }], based_on: 'Shoe size' };
    await links.link({ type: 'job', id: '1', link_type: type.id }, spares, admin);
    return (await addressLinks.list({ type: 'company', id: 'acme' }, {}, admin)).items;`);

  expect(result).toMatchObject([
    { type: 'office', activeFrom: '2131-01-15T00:00:00.000Z', address: { countryCode: 'AT' } },
  ]);
  expect(await ok(shop.admin.get(`/api/addresses/${id}`))).toMatchObject({ ...VIENNA, floor: '2' });
  expect(await listedIds(shop.admin, '/api/addresses', { city: 'Wien' })).toContain(id);
  expect((await ok(shop.admin.get('/api/models/job/2/link-groups/spare-parts'))).data).toMatchObject([
    { based_on: 'shoe-size', models: [{ id: '1' }, { id: '2' }] },
  ]);
});

test('a script is refused what a route would refuse', async () => {
  const { id } = await makeAddress(shop.admin);

  const refusals = await script(`
    const job = { type: 'job', id: '3' };
    return Promise.all([
      addresses.create({ country_code: 'UK' }, admin),
      addresses.get('7', admin),
      addresses.merge('${id.toUpperCase()}', { duplicate_id: '${id}' }, admin),
      addressLinks.create(job, {}, admin),
      addressLinks.delete('7', admin),
      types.create({ name: 'Choices', slug: 'choices' }),
      links.link({ ...job, link_type: 1 }, { models: [] }, admin),
    ].map(refusal));`);

  const fields = ['country_code', 'id', 'duplicate_id', 'address', 'id', 'slug', 'models'];
  expect(refusals).toEqual(fields);
});
