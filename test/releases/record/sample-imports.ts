import { ok } from '../../support/client.js';
import { csv, importsOf } from '../../support/import.js';
import { PictureServer } from '../../support/picture-server.js';
import { day } from '../../support/stock.js';
import { eventually } from '../../support/waiting.js';

/** A product with a picture that came and one that didn't, and a booking that was brought along. */
export async function fillImports({ shop, read }) {
  const pictures = await new PictureServer().start();
  const products = csv(
    'sku,name,type,price,stock,images',
    `BARN,Sample barn,booking,90,1,${pictures.url}/red.png|${pictures.url}/gone.png`,
  );
  const { images } = await ok(importsOf(shop).send(products, { images: true }));
  const path = `/api/picture-imports/${images.import_id}`;
  await eventually(async () => expect((await ok(shop.admin.get(path))).pending).toBe(0));
  await pictures.stop();
  await ok(
    importsOf(shop, 'bookings').send(
      csv('reference,product,from,until,total,paid', `B-1,BARN,${day(1)},${day(3)},150,50`),
    ),
  );
  read('admin', '/api/products/sample-barn');
}
