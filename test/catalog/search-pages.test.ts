import fc from 'fast-check';
import { everyPage } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { csv, importsOf } from '../support/import.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const WORDS = ['mug', 'mugs', 'Mugwort', 'blue', 'Käse', "chef's", 'wi-fi', '750ml', 'кружка'];

// A search with no filter may take a short cut. This filter lets every product through, the long way.
test('a search gives the same products in the same order, however its pages are read', async () => {
  const words = fc
    .uniqueArray(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 })
    .map((all) => all.join(' '));
  const product = fc.tuple(
    fc.oneof(words, fc.constant('Plate')),
    words,
    fc.constantFrom('active', 'active', 'draft'),
  );
  const products = fc
    .sample(fc.noBias(product), 400)
    .map((fields, n) => [n === 350 ? 'blue' : `P${n}`, ...fields].join());
  await ok(importsOf(shop).send(csv('sku,name,description,state', ...products)));

  for (const q of [...WORDS, 'KASE', 'blue mug', 'wi fi', 'mu', "'"]) {
    for (const client of [shop.guest, shop.admin]) {
      const path = `/api/products?fields=sku&q=${encodeURIComponent(q)}`;
      expect(await everyPage(client, `${path}&limit=12`)).toEqual(
        await everyPage(client, `${path}&limit=100&type=simple`),
      );
    }
  }
  expect((await everyPage(shop.guest, '/api/products?q=mug&limit=100')).length).toBeGreaterThan(100);
});
