import type { INestApplicationContext } from '@nestjs/common';
import { adminActor, UsersService } from '../../accounts/index.js';
import { ProductsService } from '../../catalog/index.js';
import { UploadPipeline } from '../../files/index.js';
import { Clock, Database, isProblem, StartError, statement } from '../../platform/index.js';
import { createCatalog, type DemoCatalog } from './demo-catalog.js';
import { DemoClock } from './demo-clock.js';
import { DemoContext } from './demo-context.js';
import { createGuests } from './demo-guests.js';
import { attachPictures, stagePictures } from './demo-pictures.js';
import { createPlaces } from './demo-places.js';
import { POOL_SKU } from './demo-rooms.js';
import { tellNobody } from './demo-silence.js';
import { createTerms } from './demo-terms.js';
import { demoTour } from './demo-tour.js';
import { Dice } from './dice.js';
import { closureStory } from './stories/closures.js';
import { FrontDesk } from './stories/front-desk.js';
import { purchaseStories } from './stories/purchases.js';
import { rideStories } from './stories/rides.js';
import { stayStories } from './stories/stays.js';

const SEED = 4830;
/** Before the first order of any story. */
const OPENING_DAY = -60;

const anyProduct = statement<[], { id: string }>('SELECT id FROM products LIMIT 1');

/** Loads the demo unless the database has products. Returns what to print once the address is known. */
export async function loadDemo(app: INestApplicationContext): Promise<(baseUrl: string) => string> {
  if (!(await app.get(Database).first(anyProduct))) {
    await load(app).catch((error: unknown) => {
      if (!isProblem(error)) throw error;
      throw new StartError(
        `The demo was not loaded. ${error.detail} Try an empty database, or leave out --demo.`,
      );
    });
  }
  const [pool] = await app.get(ProductsService).findBySkus([POOL_SKU]);
  return (baseUrl) =>
    pool ? demoTour(baseUrl, pool.id, new Date()) : 'The database has products, so no demo was loaded.';
}

/** One transaction, pictures included, so a failure leaves nothing. */
async function load(app: INestApplicationContext): Promise<void> {
  const db = app.get(Database);
  const [admin] = (await app.get(UsersService).list({ role: 'admin', limit: 1 })).items;
  if (!admin) throw new StartError('The demo needs an admin.');
  const demo = new DemoContext(app, adminActor(admin.id), Number(await app.get(Clock).now()));

  await app.get(UploadPipeline).receiving(async (stage) => {
    // They are drawn meanwhile, on another connection.
    const pictures = stagePictures(stage);
    const loading = db.transaction(async () => {
      await db.lock('demo');
      if (await db.first(anyProduct)) return;
      const catalog = await runInn(demo, new DemoClock(db, demo.now));
      await attachPictures(demo, catalog, await pictures);
      await tellNobody(db);
    });
    await Promise.allSettled([pictures, loading]);
    await loading;
  });
}

/** Opens the inn some weeks ago, and runs it until now. */
async function runInn(demo: DemoContext, clock: DemoClock): Promise<DemoCatalog> {
  await clock.setBack(demo.at(OPENING_DAY, 9));
  const shipping = await createTerms(demo);
  const catalog = await createCatalog(demo);
  await createPlaces(demo, catalog);
  const nextGuest = await createGuests(demo);
  const inn = { demo, catalog, shipping, nextGuest, desk: new FrontDesk(demo), dice: new Dice(SEED) };
  await clock.catchUp([...stayStories(inn), ...rideStories(inn), ...purchaseStories(inn), closureStory(inn)]);
  return catalog;
}
