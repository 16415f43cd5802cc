import { chooseBy, downloadBy } from '../support/browser-files.js';
import {
  describeInBrowser,
  expectAccessible,
  NO_ANSWER,
  PHONE,
  shows,
  useBrowser,
} from '../support/browser.js';
import { catalogOf } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { saved } from '../support/import.js';
import { useShop } from '../support/shop.js';
import { useUploadProxy } from '../support/upload-proxy.js';
import { jpeg, noise, sha256, upload } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';

const MB = 1024 * 1024;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const tiles = (page) => page.getByRole('list', { name: 'Files' }).getByRole('link');

describeInBrowser('the library of files', () => {
  const shop = useShop({ FILES_ALLOWED_TYPES: 'jpg,txt,bin' });
  const browser = useBrowser(shop);
  const proxy = useUploadProxy(shop);
  const stored = async () => (await ok(shop.admin.get('/api/files'))).data;
  afterEach(async () => Promise.all((await stored()).map(({ id }) => shop.admin.delete(`/api/files/${id}`))));

  const openByProxy = (token, refusals) =>
    browser.open(`${proxy.url}/admin/files`, {
      origins: [proxy.url],
      refusals,
      storageState: {
        cookies: [],
        origins: [{ origin: proxy.url, localStorage: [{ name: 'holdfast.console.token', value: token }] }],
      },
    });

  async function expectResumed(page, bytes) {
    await shows(tiles(page), 'film.bin');
    expect((await stored()).map(({ checksum }) => checksum)).toEqual([sha256(bytes)]);
    expect(proxy.offsets.at(-1)).toBeGreaterThanOrEqual(4 * MB);
  }

  /** Starts an upload that hangs, once the server has kept its first part. */
  async function stalledUpload(page, path) {
    const stalled = proxy.interrupt(5 * MB, 'stalls');
    await chooseBy(button(page, 'Choose files'), path);
    await stalled;
    await eventually(async () => expect(await unfinished()).toHaveLength(1));
  }
  const unfinished = () =>
    shop.sql(`SELECT FROM upload_sessions WHERE status = 'receiving' AND received_bytes > 0`);

  test('an empty library says what goes there, and then shows and filters public and private pictures', async () => {
    const page = await openByProxy(shop.admin.token);
    await shows(page.getByRole('main'), 'No files yet');
    await expectAccessible(page);

    await chooseBy(
      button(page, 'Choose files'),
      saved('lake.jpg', await jpeg()),
      saved('rules.txt', 'Quiet'),
    );
    await page.getByLabel('Upload as private').check();
    await chooseBy(button(page, 'Choose files'), saved('passport.jpg', await jpeg(300, 200)));
    await shows(tiles(page), 'lake.jpg', 'rules.txt', /passport\.jpg.*Private/);
    const widths = () =>
      page.locator('main img').evaluateAll((all) => all.map((it) => it.naturalWidth).sort());
    await eventually(async () => expect(await widths()).toEqual([300, 600]));
    await expectAccessible(page);

    await page.getByLabel('Kind').selectOption('Pictures');
    await page.getByLabel('Visibility').selectOption('Public');
    await page.reload();
    await shows(tiles(page), 'lake.jpg');
    expect(await tiles(page).count()).toBe(1);
    await page.getByRole('searchbox', { name: 'Name or description' }).fill('passport');
    await shows(page.getByRole('main'), 'No file matches');
  });

  test('an upload goes on from where its connection broke', async () => {
    const bytes = noise(7 * MB);
    const page = await openByProxy(shop.admin.token, [NO_ANSWER, 409]);
    const cut = proxy.interrupt(5 * MB, 'cut');
    await chooseBy(button(page, 'Choose files'), saved('film.bin', bytes));
    await cut;
    await expectResumed(page, bytes);
  });

  test('a paused upload resumes, even if the login has expired in between', async () => {
    const bytes = noise(7 * MB, 1);
    const login = { email: 'admin@example.com', password: 'admin-password' };
    const { authToken: token } = await ok(shop.guest.post('/api/account/login', login));
    const page = await openByProxy(token, [401]);
    await stalledUpload(page, saved('film.bin', bytes));
    await button(page, 'Pause').click();
    await shows(page.getByRole('group', { name: 'film.bin' }), /Paused.* of 7 MB/);
    await expectAccessible(page);

    await ok(shop.as({ token }).post('/api/account/logout'));
    await button(page, 'Resume').click();
    await page.getByLabel('Password', { exact: true }).fill(login.password);
    await button(page, 'Log in').click();
    await expectResumed(page, bytes);
  });

  test('after a reload, choosing the same file goes on with it', async () => {
    const bytes = noise(7 * MB, 2);
    const path = saved('film.bin', bytes);
    const page = await openByProxy(shop.admin.token);
    page.on('dialog', (dialog) => dialog.accept());
    await stalledUpload(page, path);
    await page.reload();
    await chooseBy(button(page, 'Choose files'), path);
    await expectResumed(page, bytes);
  });

  test('a cancelled upload leaves nothing, and a refused one says why', async () => {
    const page = await openByProxy(shop.admin.token, [415]);
    await stalledUpload(page, saved('film.bin', noise(7 * MB, 3)));
    await button(page, 'Cancel').click();
    await eventually(async () => expect(await unfinished()).toEqual([]));

    await chooseBy(button(page, 'Choose files'), saved('menu.pdf', '%PDF-1.4\n'));
    await shows(page.getByRole('group', { name: 'menu.pdf' }).getByRole('alert'), 'jpg');
    expect(await stored()).toEqual([]);
  });

  test('a file that is made private opens only by a temporary link, and still downloads', async () => {
    const file = await upload(shop.admin, 'Door code 1234', 'arrival.txt');
    const page = await browser.open(`/admin/files/${file.id}`, {
      as: shop.admin,
      colorScheme: 'dark',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    expect(await page.getByLabel('Public link').inputValue()).toBe(file.url);
    await button(page, 'Make private').click();
    await button(page, 'Make public').waitFor();
    await refused(shop.guest.get(file.url), 403, 'file_private');

    await page.getByLabel('A link that works for').selectOption('1 week');
    await button(page, 'Create link').click();
    await button(page, 'Copy').click();
    await button(page, 'Copied').waitFor();
    const link = new URL(await page.evaluate('navigator.clipboard.readText()'));
    expect(await ok(shop.guest.get(link))).toBe('Door code 1234');
    expect((link.searchParams.get('expires') - Date.now() / 1000) / 86_400).toBeCloseTo(7, 1);
    await expectAccessible(page);

    expect(await downloadBy(button(page, 'Download'))).toMatchObject({
      name: 'arrival.txt',
      text: 'Door code 1234',
    });
  });

  test('a link is copied on plain HTTP too, where the browser has no clipboard to offer', async () => {
    const file = await upload(shop.admin);
    const page = await browser.open(`/admin/files/${file.id}`, {
      as: shop.admin,
      permissions: ['clipboard-read'],
    });
    await page.evaluate(`Object.defineProperty(window, 'isSecureContext', { value: false })`);
    await button(page, 'Copy').click();
    await button(page, 'Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(file.url);
  });

  test('a file is renamed on a phone, and deleting it says what uses it', async () => {
    const file = await upload(shop.admin, await jpeg(), 'IMG_0001.jpg');
    const room = await catalogOf(shop).product({ name: 'Lake room' });
    await ok(
      shop.admin.post(`/api/models/product/${room.id}/attachments`, { file_id: file.id, as: 'gallery' }),
    );
    const page = await browser.open(`/admin/files/${file.id}`, { as: shop.admin, ...PHONE });
    const dialog = page.getByRole('dialog');

    await button(page, 'Rename').click();
    await dialog.getByLabel('Name').fill('<b>Lake view');
    await button(dialog, 'Save').click();
    await dialog.waitFor({ state: 'detached' });
    await shows(page.getByRole('heading', { level: 1 }), '<b>Lake view.jpg');
    await expectAccessible(page);

    await button(page, 'Delete').click();
    await shows(dialog, 'Lake room (Product · Gallery)');
    await expectAccessible(page);
    await button(dialog, 'Delete').click();
    await shows(page.getByRole('main'), 'No files yet');
    expect((await catalogOf(shop).read(room)).images).toEqual([]);
  });
});
