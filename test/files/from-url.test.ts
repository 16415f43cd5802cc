import { invalid, ok, refused } from '../support/client.js';
import { useSite } from '../support/loopback.js';
import { useShopOn } from '../support/storage.js';
import { jpeg, noise, sha256 } from '../support/uploads.js';

const allowed = useSite();
const forbidden = useSite();
const shop = useShopOn('LOCAL', () => ({
  OUTBOUND_ALLOW_HOSTS: `127.0.0.1:${allowed.port}`,
  FILES_MAX_SIZE_IN_BYTES: '100000',
  FILES_URL_TIMEOUT_SECONDS: '4',
}));

const fetchFrom = (path, fields) =>
  shop.admin.post('/api/files/from-url', { url: new URL(path, allowed.url).href, ...fields });
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

test('a file is fetched through redirects, and named by its URL, its header or the caller', async () => {
  const bytes = await jpeg();
  allowed.routes['/old'] = redirect('/Sch%C3%B6n.jpg?token=1');
  allowed.routes['/Sch%C3%B6n.jpg'] = (response) => response.end(bytes);
  allowed.routes['/export'] = (response) =>
    response.writeHead(200, { 'content-disposition': 'attachment; filename="prices.csv"' }).end('a,b');

  expect(await ok(fetchFrom('/old', { title: 'T' }))).toMatchObject({
    name: 'Schön',
    checksum: sha256(bytes),
    title: 'T',
  });
  expect(await ok(fetchFrom('/export'))).toMatchObject({ name: 'prices', type: 'text/csv' });
  expect(await ok(fetchFrom('/export', { name: 'May' }))).toMatchObject({ name: 'May', extension: 'csv' });
});

test('only admins may ask', async () => {
  await refused((await shop.customer()).post('/api/files/from-url', { url: allowed.url }), 403, 'forbidden');
});

test('a private address is never called: not directly, by name or through a redirect', async () => {
  allowed.routes['/detour'] = redirect(`${forbidden.url}/secret`);

  for (const url of [forbidden.url, `http://localhost:${forbidden.port}/`, '/detour']) {
    await invalid(fetchFrom(url), 'url', 'url_not_allowed');
  }

  expect(forbidden.requests).toEqual([]);
});

test('only plain http and https URLs are taken', async () => {
  allowed.routes['/ftp'] = redirect(`ftp://127.0.0.1:${allowed.port}/`);

  for (const url of [
    'photo.jpg',
    'data:,x',
    allowed.url.replace('//', '//user:secret@'),
    `${allowed.url}/ftp`,
  ]) {
    const { detail } = await invalid(
      shop.admin.post('/api/files/from-url', { url }),
      'url',
      'url_not_allowed',
    );
    expect(detail).not.toContain('secret');
  }
});

test('a server that fails, loops, breaks off, stalls or sends too much leaves nothing', () =>
  shop.leavingNothing(async () => {
    Object.assign(allowed.routes, {
      '/loop': redirect('/loop'),
      '/short': (response) =>
        response.writeHead(200, { 'content-length': 9000 }).write('abc', () => response.destroy()),
      '/stall': (response) => response.write('abc'),
      '/silent': () => {},
      '/endless': (response) => response.write(noise(200_000)),
    });
    const reason = async (path) => (await invalid(fetchFrom(path), 'url', 'url_unreachable')).detail;

    expect(await reason('/absent')).toContain('status 404');
    expect(await reason('/loop')).toContain('redirected more than 5 times');
    expect(await reason('/short')).toContain('failed');
    for (const detail of await Promise.all(['/stall', '/silent'].map(reason)))
      expect(detail).toContain('timed out');
    await refused(fetchFrom('/endless'), 413, 'file_too_large');
  }));

test('a file is fetched and attached at once, for admins', async () => {
  allowed.routes['/terms.txt'] = (response) => response.end('Terms');
  const body = { url: `${allowed.url}/terms.txt`, as: 'contract' };

  const attachment = await ok(shop.admin.post('/api/models/job/7/attachments', body));

  expect(attachment).toMatchObject({ as: 'contract', file: { name: 'terms', size: 5 } });
  await refused((await shop.customer()).post('/api/models/user/me/attachments', body), 403, 'forbidden');
});

test('files:import takes URLs, and adds nothing the second time', async () => {
  allowed.routes['/manual.txt'] = (response) => response.end('Manual');
  const run = async () => (await shop.cli(['files:import', `${allowed.url}/manual.txt`, '--json'])).json;

  expect(await run()).toMatchObject({ imported: 1 });
  expect(await shop.leavingNothing(run)).toMatchObject({ imported: 0, unchanged: 1 });
});
