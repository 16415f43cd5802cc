import { ok, refused } from '../support/client.js';
import { csv, importsOf, saved, warningsIn } from '../support/import.js';
import { gate } from '../support/loopback-server.js';
import { PictureServer } from '../support/picture-server.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/waiting.js';

const web = new PictureServer();
beforeAll(() => web.start());
afterAll(() => web.stop());
const shop = useShop(() => ({ OUTBOUND_ALLOW_HOSTS: new URL(web.url).host }));
const { send, read } = importsOf(shop);
afterEach(async () => {
  Object.assign(web, { requests: [], held: undefined });
  await shop.truncate('products, files');
});

const at = (...names) => names.map((name) => `${web.url}/${name}`);
const listOf = (...rows) =>
  csv('sku,name,images', ...rows.map(([sku, cell]) => `${sku},Mug ${sku},"${cell}"`));
const progressOf = ({ images }) => ok(shop.admin.get(`/api/picture-imports/${images.import_id}`));
const finished = (report) =>
  eventually(async () => {
    const progress = await progressOf(report);
    expect(progress.pending).toBe(0);
    return progress;
  });
const picturesOf = async (key) =>
  Promise.all(
    (await read(key)).images.map(
      async ({ file_id }) => (await ok(shop.admin.get(`/api/files/${file_id}/meta`))).name,
    ),
  );

test('nothing is fetched without the option, nor by a dry run', async () => {
  const file = listOf(['A', `${at('red.png')}, photo.jpg`]);
  await ok(send(file, { images: true, dry_run: true }));
  const report = await ok(send(file));

  expect([report.images, warningsIn(report)]).toEqual([
    { listed: 1, queued: 0, import_id: null },
    [[2, 'left_out']],
  ]);
  expect([await shop.sql('SELECT FROM picture_fetches'), web.requests]).toEqual([[], []]);
});

test('pictures come after the commit, in their order, and each address is fetched once', async () => {
  web.held = gate();
  const file = listOf(
    ['A', at('blue.png?w=1,h=2', 'red.png', 'green.png').join(', ')],
    ['B', at('red.png', 'red.png').join('|')],
  );
  const report = await ok(send(file, { images: true }));

  expect([(await read('A')).images, await progressOf(report)]).toEqual([
    [],
    { pending: 4, succeeded: 0, failed: 0, failures: [] },
  ]);
  web.held.open();
  expect(await finished(report)).toMatchObject({ succeeded: 4 });
  expect([await picturesOf('A'), await picturesOf('B')]).toEqual([['blue', 'red', 'green'], ['red']]);
  expect((await ok(send(file, { images: true }))).images).toEqual({ listed: 4, queued: 0, import_id: null });
  expect(web.requests.sort()).toEqual(['/blue.png?w=1,h=2', '/green.png', '/red.png']);
});

test('one that fails is listed and stops nothing, and only it is tried again', async () => {
  // The guard lets only the server's own port through.
  const refusing = await new PictureServer().start();
  const file = listOf(['A', [...at('gone.png', 'page.png', 'red.png'), `${refusing.url}/red.png`].join('|')]);
  const { id } = await ok(send(file)).then(() => read('A'));
  const progress = await finished(await ok(send(file, { images: true })));
  await refusing.stop();

  expect(progress).toMatchObject({
    succeeded: 1,
    failures: [
      { row: 2, product_id: id, url: at('gone.png')[0], error: expect.stringContaining('status 404') },
      { url: at('page.png')[0] },
      { error: expect.stringContaining('OUTBOUND_ALLOW_HOSTS') },
    ],
  });
  expect([await picturesOf('A'), refusing.requests, (await shop.sql('SELECT FROM files')).length]).toEqual([
    ['red'],
    [],
    1,
  ]);
  expect(await finished(await ok(send(file, { images: true })))).toMatchObject({ succeeded: 0, failed: 3 });
  await refused(shop.admin.get(`/api/picture-imports/${id}`), 404, 'picture_import_not_found');
});

test("Shopify's pictures keep their positions and descriptions, and a variant its own", async () => {
  const [red, blue] = at('red.png', 'blue.png');
  const file = csv(
    'Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src,Image Position,Image Alt Text,Variant Image',
    `cap,Cap,Colour,Red,5,${red},2,From the side,`,
    `cap,,,Blue,5,${blue},1,From the front,${blue}`,
  );
  await finished(await ok(send(file, { images: true })));

  expect((await read('cap')).images.map(({ alt_text }) => alt_text)).toEqual([
    'From the front',
    'From the side',
  ]);
  expect([await picturesOf('cap-blue'), await picturesOf('cap-red')]).toEqual([['blue'], ['blue', 'red']]);
});

test('the command fetches them itself when no server runs, and lists those that failed', async () => {
  const file = saved('list.csv', listOf(['A', at('red.png', 'gone.png').join('|')]));
  await shop.stop();
  const { code, stdout } = await shop.cli(['products:import', file, '--images']);
  await shop.start();

  expect(stdout).toMatch(/1 created.*\nRow 2, http.*gone\.png: .*404.*\n1 picture fetched, 1 failed\./);
  expect([code, await picturesOf('A')]).toEqual([0, ['red']]);
});
