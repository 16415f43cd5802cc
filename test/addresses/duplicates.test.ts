import { randomUUID } from 'node:crypto';
import {
  assignAddress,
  linkAddress,
  listed,
  listedIds,
  makeAddress,
  ME,
  modelPath,
  outside,
  VIENNA,
} from '../support/addresses.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();

const duplicatesOf = (client, { id }) => listedIds(client, `/api/addresses/${id}/duplicates`);
const merge = (client, { id }, duplicate) =>
  client.post(`/api/addresses/${id}/merge`, { duplicate_id: duplicate.id });

describe('two addresses', () => {
  const house = { street: 'Währinger Straße 1-23', postal_code: '1090', city: 'Wien', country_code: 'AT' };
  const spot = { latitude: 48.2082, longitude: 16.3738 };

  async function areDuplicates(first, second) {
    const customer = await shop.customer();
    const [a, b] = [await makeAddress(customer, first), await makeAddress(customer, second)];
    const found = [await duplicatesOf(customer, a), await duplicatesOf(customer, b)];
    expect([
      [[b.id], [a.id]],
      [[], []],
    ]).toContainEqual(found);
    return found[0].length > 0;
  }

  test.each([
    [
      'case, accents and spacing',
      house,
      { ...house, street: 'WAHRINGERSTRASSE  1 - 23', postal_code: '10 90' },
    ],
    ['the hyphen of a postal code', { ...house, postal_code: '00-950' }, { ...house, postal_code: '00950' }],
    ['Polish and Turkish letters', { street: 'İpek 1', city: 'Łódź' }, { street: 'ipek 1', city: 'LODZ' }],
    ['Greek case and accents', { street: 'Οδός Αθηνάς 1' }, { street: 'ΟΔΟΣ ΑΘΗΝΑΣ 1' }],
    ['the width of digits', { street: '丸の内１－９' }, { street: '丸の内 1-9' }],
    ['the kind of apostrophe', { street: 'St John’s Road' }, { street: "St John's Road" }],
    ['how the floor is written', { ...house, floor: 'b2' }, { ...house, floor: 'B 2' }],
    ['a floor that only one names', house, { ...house, floor: '3' }],
    ['notes and coordinates', house, { ...house, ...spot, notes: 'Ring twice' }],
    ['nothing, with only a street', { street: 'Graben 1' }, { street: 'Graben 1' }],
    ['nothing, with only a village', { city: 'Gramais' }, { city: 'gramais' }],
    ['a few metres, with only coordinates', spot, { ...spot, latitude: 48.20823 }],
    ['the side of the date line', { latitude: 5, longitude: 180 }, { latitude: 5, longitude: -180 }],
  ])('that differ in %s are duplicates', async (_, first, second) => {
    expect(await areDuplicates(first, second)).toBe(true);
  });

  test.each([
    ['the house number', house, { ...house, street: 'Währinger Straße 12-3' }],
    ['a kana’s voicing mark', { street: 'かき 1' }, { street: 'がき 1' }],
    ['the postal code', house, { ...house, postal_code: '1180' }],
    ['the city', house, { ...house, city: 'Graz' }],
    ['the country', house, { ...house, country_code: 'DE' }],
    ['the floor', { ...house, floor: '1' }, { ...house, floor: '-1' }],
    ['the room', { ...house, room: '1' }, { ...house, room: '2' }],
    ['the street, at one spot', { ...house, ...spot }, { ...house, ...spot, street: 'Graben 1' }],
    ['a hundred metres, with only coordinates', spot, { ...spot, latitude: 48.2091 }],
    ['their place within a city', { ...spot, city: 'Wien' }, { ...spot, city: 'Wien', latitude: 48.25 }],
    ['nothing, but name no place', { country_code: 'AT' }, { country_code: 'AT' }],
  ])('that differ in %s are not', async (_, first, second) => {
    expect(await areDuplicates(first, second)).toBe(false);
  });

  test('become duplicates when one is changed', async () => {
    const customer = await shop.customer();
    const [a, b] = [await makeAddress(customer, house), await makeAddress(customer, VIENNA)];

    await ok(customer.patch(`/api/addresses/${b.id}`, house));

    expect(await duplicatesOf(customer, a)).toEqual([b.id]);
  });
});

describe('merging', () => {
  test('links and assignments move here, and the duplicate is deleted', async () => {
    const [customer, job] = [await shop.customer(), outside()];
    const home = await linkAddress(customer, ME, { type: 'home', is_primary: true });
    const office = await linkAddress(customer, ME, { type: 'office', is_primary: true });
    const pickup = await assignAddress(shop.admin, job, office);
    const { address } = home;

    expect(await merge(customer, address, office.address)).toMatchObject({ status: 200, body: address });

    expect(await listed(customer, '/api/models/user/me/addresses')).toEqual([home, { ...office, address }]);
    expect(await listed(shop.admin, `${modelPath(job)}/address-assignments`)).toEqual([
      { ...pickup, address },
    ]);
    await refused(customer.get(`/api/addresses/${office.address.id}`), 404, 'address_not_found');
    expect(await duplicatesOf(customer, address)).toEqual([]);
  });

  test('it takes another address that exists', async () => {
    const address = await makeAddress(shop.admin);

    await invalid(merge(shop.admin, address, { id: address.id.toUpperCase() }), 'duplicate_id');
    await refused(merge(shop.admin, address, { id: randomUUID() }), 404, 'address_not_found');
  });

  test('merging each into the other at once keeps one, with both links', async () => {
    for (let round = 0; round < 5; round++) {
      const owner = outside();
      const links = await atOnce(2, () => linkAddress(shop.admin, owner));

      const answers = await atOnce(2, (n) => merge(shop.admin, links[n].address, links[1 - n].address));

      expect(statusCounts(answers)).toEqual({ 200: 1, 404: 1 });
      const kept = answers.find(({ status }) => status === 200).body;
      expect(await listed(shop.admin, `${modelPath(owner)}/addresses`)).toMatchObject([
        { address: kept },
        { address: kept },
      ]);
    }
  });
});
