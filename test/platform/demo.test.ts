import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { ok } from '../support/client.js';
import { Shop } from '../support/shop.js';

const shop = new Shop({}, ['--demo']);
beforeAll(async () => void (await shop.open()));
afterAll(() => shop.close());

const products = async () => (await ok(shop.guest.get('/api/products?sort=name'))).data;

test('the commands that it prints, pasted as they are, end in a confirmed order', async () => {
  const script = shop.log
    .split('\n')
    .filter((line) => line.includes('curl '))
    .join('\n');

  const { stdout } = await promisify(execFile)('sh', ['-c', script], { env: { PATH: process.env.PATH } });

  const [availability, order] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(availability).toMatchObject({ available: true, max_quantity: 5 });
  expect(order).toMatchObject({ status: 'confirmed', items: [{ name: 'Double room', units: 2 }] });
});

test('it has rooms, bikes, shoes in sizes and a bundle, each with a picture', async () => {
  const all = await products();

  expect(all.map(({ name }) => name)).toEqual([
    'Double room',
    'Lake suite',
    'Rental bike',
    'Steel bottle',
    'Trail shoes',
    'Walking kit for two',
    'Walking map',
  ]);
  expect(all.map(({ images }) => images.length)).toEqual(Array(7).fill(1));
  expect([all[4].variants.length, all[5].is_bundle]).toEqual([5, true]);
  const { bytes } = await shop.guest.get(`${all[0].images[0].url}?size=300x200`);
  expect(await sharp(bytes).metadata()).toMatchObject({ format: 'webp', width: 300, height: 200 });
});

test('it has an address and links', async () => {
  const [, , bike, bottle] = await products();

  expect((await ok(shop.admin.get(`/api/models/product/${bike.id}/address-assignments`))).data).toMatchObject(
    [{ role: 'pickup', address: { city: 'Hallstatt' } }],
  );
  expect(
    (await ok(shop.guest.get(`/api/models/product/${bottle.id}/links/goes-well-with`))).data,
  ).toHaveLength(2);
});

test('a second start adds nothing, and prints the commands again', async () => {
  await shop.restart();

  expect(await products()).toHaveLength(7);
  expect(shop.log).toContain('/checkout');
});
