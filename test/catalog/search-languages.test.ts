import pg from 'pg';
import { SearchLanguages1798070404000 } from '../../migrations/1798070404000-search-languages.js';
import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { csv } from '../support/import.js';
import { holdLock, holdProduct, lockWaiters } from '../support/locks.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/waiting.js';

const shop = useShop();
const { product, change } = catalogOf(shop);
const search = (q) => ok(shop.guest.get(`/api/products?with_total=1&q=${encodeURIComponent(q)}`));
const namesFor = async (q) => (await search(q)).data.map(({ name }) => name);

/** Takes the database back to before the migration, with the listings that it then had. */
async function downgrade() {
  await shop.stop();
  const client = new pg.Client(shop.database.url);
  await client.connect();
  await new SearchLanguages1798070404000().down(client);
  await client.query('DELETE FROM migrations WHERE name = $1', [SearchLanguages1798070404000.name]);
  await client.end();
}

test('an unknown language ends the start, with the choices', async () => {
  const { code, stderr } = await shop.cli(['serve'], { env: { SHOP_LANGUAGE: 'klingon' } });

  expect([code, stderr]).toEqual([1, expect.stringMatching(/SHOP_LANGUAGE .*\bde\b.*\ben\b.*\bnone\b/)]);
});

test('an upgraded shop finds its products by the new rules as soon as it serves', async () => {
  await product({ name: 'Battery', description: '<style>p { color: crimson }</style>K&auml;se' });
  await downgrade();
  expect(await shop.sql(`SELECT FROM product_listings WHERE document @@ 'crimson'`)).toHaveLength(1);

  await shop.start();

  expect(await Promise.all(['batteries', 'käse', 'crimson'].map(namesFor))).toEqual([
    ['Battery'],
    ['Battery'],
    [],
  ]);
});

test('two servers that start at once in a new language stem by it, and a command does not undo that', async () => {
  for (const name of ['Habitación roja', 'Habitaciones', 'Rojos']) await product({ name });
  expect(await namesFor('rojos')).toEqual(['Rojos']);

  const env = { SHOP_LANGUAGE: 'es' };
  const [other] = await Promise.all([shop.anotherInstance(env), shop.restart({ env })]);
  await other.stop();
  const imported = await shop.cli(['products:import', '-'], {
    env: { SHOP_LANGUAGE: 'en' },
    input: csv('name', 'Blanca', 'Blancos'),
  });

  expect(imported.code).toBe(0);
  expect(await namesFor('habitaciones')).toEqual(['Habitaciones', 'Habitación roja']);
  expect(await namesFor('rojos')).toEqual(['Rojos', 'Habitación roja']);
  expect(await namesFor('blancos')).toEqual(['Blancos', 'Blanca']);
});

test('a product that is being saved while the language changes is stemmed by the new one', async () => {
  const [house] = [await product({ name: 'Thing' }), await product({ name: 'Häuser' })];
  const writer = await holdProduct(shop, house);
  await writer.query(`UPDATE products SET name = 'Haus' WHERE id = $1`, [house.id]);
  await writer.query('SELECT refresh_listings($1)', [[house.id]]);

  const starting = shop.anotherInstance({ SHOP_LANGUAGE: 'de' });
  await lockWaiters(shop, 1);
  await writer.query('COMMIT');
  await writer.end();
  await (await starting).stop();

  expect(await namesFor('häuser')).toEqual(['Häuser', 'Haus']);
});

test('a large shop is searched and changed during the upgrade, which goes on after a kill', async () => {
  const size = 5700;
  await downgrade();
  await shop.sql(
    `INSERT INTO products (type, state, name, description)
     SELECT 'simple', 'active', 'Wheel ' || n, 'Bri&egrave;re' FROM generate_series(1, $1::int) AS n`,
    [size],
  );
  await shop.sql('SELECT refresh_listings(array_agg(id)) FROM products');
  await shop.cli(['migrate']);
  const [renamed] = await shop.sql('SELECT id FROM products ORDER BY seq DESC LIMIT 1');
  const [middle] = await shop.sql('SELECT id FROM products ORDER BY seq DESC OFFSET 600 LIMIT 1');
  const blocker = await holdLock(shop, 'SELECT FROM product_listings WHERE product_id = $1 FOR UPDATE', [
    middle.id,
  ]);

  await shop.start();
  await lockWaiters(shop, 1);
  await change(renamed, { name: 'Tome', description: null });
  expect((await search('wheel')).total).toBe(size - 1);
  expect((await search('brière')).total).toBeLessThan(size - 600);
  await shop.stop('SIGKILL');
  await blocker.end();
  await shop.start();

  await eventually(async () => expect((await search('brière')).total).toBe(size - 1));
  expect(await namesFor('tome')).toEqual(['Tome']);
});
