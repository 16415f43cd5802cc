import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ok, refused } from '../support/client.js';
import { mailOf, newAddress, useMailServer } from '../support/mail.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { createRoom, days, NIGHTLY } from '../support/stock.js';
import { scratchFolder } from '../support/test-run.js';
import { useTerms } from '../support/terms.js';
import { eventually } from '../support/waiting.js';

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  return folder;
}

const { smtp, env } = useMailServer();
const shop = useShop(() => ({
  ...env(),
  SHOP_LOCALE: 'de_DE',
  SHOP_TIME_ZONE: 'Europe/Vienna',
  SHOP_CURRENCY: 'EUR',
  SHOP_PRICES_INCLUDE_TAX: 'true',
  MAIL_TEMPLATES_DIR: folderWith({
    'order-confirmed.subject.liquid': '\uFEFFBuchung für {{ order.name }}\r\n',
    'order-confirmed.liquid':
      "<p>Grüß Gott, {{ order.name }}!</p>{{ order.items[0].from | date: '%H:%M Uhr' }}{% render '_order' %}{% render '_signature' %}",
    '_signature.liquid': "<p>Ihr {{ shop.name }}{% if order.name == 'Unlucky' %}{{ typo }}{% endif %}</p>",
    'notes.txt': '{% not a template',
  }),
}));
const [mail, orders, terms] = [mailOf(shop, smtp), ordersOf(shop), useTerms(shop)];

const book = async (name) =>
  orders.buy(
    await createRoom(shop, { price: 60000, booking: { ...NIGHTLY, time_zone: 'Europe/Vienna' } }),
    days(1, 3),
    { email: newAddress(), name },
  );

test("a shop's own file replaces the one of its name, escapes as they do, and has money and dates in its locale", async () => {
  await terms.rate(20, { name: 'USt.' });
  const { subject, text, html } = await mail.one((await book('<Ann>')).email);

  expect(subject).toBe('Buchung für <Ann>');
  expect(html).toContain('Grüß Gott, &lt;Ann&gt;!</p>15:00 Uhr');
  expect(text.replace(/\u00a0/g, ' ')).toMatch(
    /From Mo\., 1\. Jan\. 2131, 15:00 MEZ.*Total: 1\.200,00 €\nIncludes USt\. \(20 %\): 200,00 €.*Ihr Hotel Sample/s,
  );
});

test('a fault that only some orders reach keeps their mail waiting, and names the file', async () => {
  const order = await book('Unlucky');
  await eventually(async () => {
    const [{ status, attempts }] = await mail.log({ to: order.email });
    expect([status, attempts[0].error]).toEqual([
      'pending',
      expect.stringMatching(/^order-confirmed.liquid.*undefined variable: typo/),
    ]);
  });
});

test('every template has a preview, in each of its parts', async () => {
  const names = readdirSync('src/mail/templates').flatMap(
    (name) => /^([a-z-]+)\.liquid$/.exec(name)?.[1] ?? [],
  );
  expect(names).toHaveLength(14);
  for (const name of names) {
    const part = (which) => ok(shop.admin.get(`/api/emails/preview/${name}?part=${which}`));
    const [page, subject, text] = [
      await shop.admin.get(`/api/emails/preview/${name}`),
      await part('subject'),
      await part('text'),
    ];
    expect(page.headers['content-type']).toBe('text/html; charset=utf-8');
    expect(page.body).toContain(`<title>${subject}</title>`);
    expect(text).toMatch(/^Hotel Sample\n\n\S/);
    expect(text).not.toMatch(/[<>{}]|undefined|NaN|Invalid Date|\n{3}/);
  }
  await refused(shop.admin.get('/api/emails/preview/_layout'), 404, 'template_not_found');
});

test.concurrent.each([
  ['bad syntax', { 'order-shipped.liquid': '{% if %' }, 'order-shipped.liquid is broken'],
  ['bad syntax in an unused partial', { '_mine.liquid': '{% endif %}' }, '_mine.liquid is broken'],
  ['a misspelt variable', { 'test.subject.liquid': '{{ shop.nmae }}' }, 'undefined variable: shop.nmae'],
  ['an unknown filter', { 'test.liquid': '{{ shop.name | shout }}' }, 'undefined filter: shout'],
  [
    'a file from elsewhere',
    { 'test.liquid': `{% include '${path.resolve('src/mail/templates/_heading.liquid')}', text: 1 %}` },
    'Failed to lookup',
  ],
  ['a misspelt name', { 'order-confirmd.liquid': 'Hello' }, 'order-confirmd.liquid replaces no template'],
  [
    'another encoding',
    { 'test.liquid': Buffer.from('Grüße', 'latin1') },
    "test.liquid can't be read as UTF-8",
  ],
])('a template with %s stops the start', async (_name, files, message) => {
  const { code, stderr } = await shop.cli(['serve'], {
    env: { PORT: '0', MAIL_TEMPLATES_DIR: folderWith(files) },
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).toMatch(/^holdfast: In MAIL_TEMPLATES_DIR: .*\n$/);
});
