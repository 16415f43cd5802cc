import type { INestApplicationContext } from '@nestjs/common';
import { adminActor, UsersService } from '../../accounts/index.js';
import { AttachmentsService } from '../../attachments/index.js';
import { ProductsService } from '../../catalog/index.js';
import { UploadsService } from '../../files/index.js';
import { Database, statement } from '../../platform/index.js';
import { createDemoCatalog, type DemoCatalog, POOL_SKU } from './demo-catalog.js';
import { drawPicture } from './demo-pictures.js';
import { createDemoPlaces } from './demo-places.js';
import { demoTour } from './demo-tour.js';

const anyProduct = statement<[], { id: string }>('SELECT id FROM products LIMIT 1');

/** Loads the demo shop unless the database has products. Returns what to print once the address is known. */
export async function loadDemo(app: INestApplicationContext): Promise<(baseUrl: string) => string> {
  const db = app.get(Database);
  const catalog = await db.transaction(async () => {
    await db.lock('demo');
    if (await db.first(anyProduct)) return null;
    const created = await createDemoCatalog(app);
    const [admin] = (await app.get(UsersService).list({ role: 'admin', limit: 1 })).items;
    if (admin) await createDemoPlaces(app, created, adminActor(admin.id));
    return created;
  });
  if (catalog) await addPictures(app, catalog);

  const [pool] = await app.get(ProductsService).findBySkus([POOL_SKU]);
  return (baseUrl) =>
    pool ? demoTour(baseUrl, pool.id, new Date()) : 'The database has products, so no demo was loaded.';
}

async function addPictures(app: INestApplicationContext, catalog: DemoCatalog): Promise<void> {
  for (const [index, { id, name, slug }] of Object.values(catalog).entries()) {
    const contents = await drawPicture(index);
    const file = await app
      .get(UploadsService)
      .store({ filename: `${slug ?? id}.jpg`, contents, alt_text: name });
    await app.get(AttachmentsService).attach({ type: 'product', id }, file.id, { as: 'gallery' });
  }
}
