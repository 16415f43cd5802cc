import sharp from 'sharp';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { jpeg, upload } from '../support/uploads.js';

const shop = useShop();

test('an uploaded photo is attached, listed and resized', async () => {
  const customer = await shop.customer();
  const bytes = await jpeg();
  const file = await upload(customer, bytes, 'room.jpg');

  await ok(customer.post('/api/models/user/me/attachments', { file_id: file.id, as: 'gallery' }));
  const { data } = await ok(customer.get('/api/models/user/me/attachments'));
  const rendition = await shop.guest.get(`${data[0].file.url}?size=300x200`);

  expect(data).toMatchObject([{ as: 'gallery', file }]);
  expect(await sharp(rendition.bytes).metadata()).toMatchObject({ format: 'webp', width: 300, height: 200 });
  expect((await shop.guest.get(`/api/files/${file.id}`)).bytes).toEqual(bytes);
  expect(Object.keys((await ok(shop.guest.get('/api/openapi.json'))).paths)).toContain(
    '/warehouse/{identifier}',
  );
});
