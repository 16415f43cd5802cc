import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { page, rowsOf } from '../docs/manual.js';
import { checkOut, createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { READY_FOR_THE_PUBLIC } from '../support/doctor.js';
import { useShop } from '../support/shop.js';
import { createPool, createRoom, days } from '../support/stock.js';
import { StripeServer } from '../support/stripe.js';
import { scratchFolder } from '../support/test-run.js';
import { atOnce } from '../support/waiting.js';

const stripe = Object.assign(new StripeServer(), { secretKey: 'sk_live_loopback' });
const shop = useShop(async () => ({
  ...READY_FOR_THE_PUBLIC,
  ...(await stripe.start()).env,
  TRUST_PROXY: '192.0.2.1',
  PAYMENT_METHODS: 'stripe',
}));
afterAll(() => stripe.stop());

const DEFAULTS = Object.fromEntries(
  [...Object.keys(READY_FOR_THE_PUBLIC), 'STRIPE_SECRET_KEY'].map((name) => [name, '']),
);
const seen = new Set();

function summaryOf({ findings }) {
  for (const { code } of findings) seen.add(code);
  return findings.map(({ severity, code, setting }) => `${severity} ${code} ${setting}`);
}

const examine = (env) => shop.cli(['doctor', '--json'], { env });
const ask = (headers) => ok(shop.admin.get('/api/doctor', headers));

test('a shop that is set up has no finding, and the look at its storage leaves nothing behind', async () => {
  expect(await shop.cli(['doctor'])).toMatchObject({
    code: 0,
    stdout: 'Ready to go public: 0 errors, 0 warnings.\n',
  });
  expect(await ask()).toEqual({ ok: true, findings: [] });
  expect(readdirSync(path.join(shop.dataDir, 'files/probes'))).toEqual([]);
});

test('the defaults leave five things open, each with the setting that closes it', async () => {
  const [{ code, json }, { stdout }] = await Promise.all([
    examine(DEFAULTS),
    shop.cli(['doctor'], { env: DEFAULTS }),
  ]);

  expect([code, json.ok]).toEqual([1, false]);
  expect(summaryOf(json).sort()).toEqual([
    'error holds_uncapped GUEST_MAX_HELD_DAYS',
    'error proxy_untrusted TRUST_PROXY',
    'error public_url_loopback PUBLIC_URL',
    'error unpaid_checkout PAYMENT_METHODS',
    'error uploads_open FILES_UPLOADERS',
  ]);
  for (const { setting, message, fix } of json.findings) {
    expect(fix).toContain(setting);
    expect(stdout).toContain(`error    ${message}\n         ${fix}\n`);
  }
  expect(stdout).toContain('Not ready to go public: 5 errors, 0 warnings.');
});

test('what a shop may have chosen is only warned of', async () => {
  stripe.secretKey = 'rk_test_sample';
  const { code, json } = await examine({
    ...{
      PUBLIC_URL: 'http://shop.example',
      TRUST_PROXY: 'true',
      RATE_LIMIT_PER_MINUTE: '0',
      SHOP_TIMEZONE: 'UTC',
    },
    ...{ PAYMENT_METHODS: 'stripe,manual', STRIPE_SECRET_KEY: 'rk_test_sample' },
    ...{ FILES_UPLOADERS: 'users', ACCOUNT_REGISTRATION: 'closed' },
  });

  stripe.secretKey = shop.env.STRIPE_SECRET_KEY;
  expect([code, json.ok]).toEqual([0, true]);
  expect(summaryOf(json).sort()).toEqual([
    'warning proxy_trusted_blindly TRUST_PROXY',
    'warning public_url_unencrypted PUBLIC_URL',
    'warning rate_unlimited RATE_LIMIT_PER_MINUTE',
    'warning setting_doubtful null',
    'warning stripe_test_mode STRIPE_SECRET_KEY',
    'warning unpaid_checkout PAYMENT_METHODS',
  ]);
});

test('storage that takes no file is found with its cause, as are a name for loopback and an unnamed proxy', async () => {
  const file = path.join(scratchFolder(), 'not-a-folder');
  writeFileSync(file, '');

  const { json } = await examine({
    FILES_LOCAL_FILE_DIR: file,
    PUBLIC_URL: 'https://shop.localhost',
    HOST: '0.0.0.0',
    TRUST_PROXY: '',
  });

  expect(summaryOf(json).sort()).toEqual([
    'error proxy_untrusted TRUST_PROXY',
    'error public_url_loopback PUBLIC_URL',
    'error storage_unwritable FILES_LOCAL_FILE_DIR',
  ]);
  expect(json.findings.find(({ code }) => code === 'storage_unwritable').message).toContain('not-a-folder');
});

test("Stripe's key is tried, and the shapes of its secret and of the shop's address are looked at", async () => {
  const { json } = await examine({
    STRIPE_SECRET_KEY: 'sk_live_revoked',
    STRIPE_WEBHOOK_SECRET: 'we_123',
    PUBLIC_URL: 'https://hotel.example/api',
  });
  stripe.fault = 'outage';
  const duringOutage = await ask().finally(() => (stripe.fault = undefined));

  expect(summaryOf(json).sort()).toEqual([
    'error stripe_key_refused STRIPE_SECRET_KEY',
    'error stripe_secret_malformed STRIPE_WEBHOOK_SECRET',
    'warning public_url_doubled PUBLIC_URL',
  ]);
  expect(summaryOf(duringOutage)).toEqual(['warning stripe_unreachable null']);
});

test('the route notices that it was reached through a proxy other than the trusted one', async () => {
  const forwarded = { 'x-forwarded-for': '198.51.100.7' };
  const trusting = await shop.anotherInstance({ TRUST_PROXY: '127.0.0.1', PAYMENT_METHODS: 'manual' });

  expect(summaryOf(await ask(forwarded))).toEqual(['error proxy_untrusted TRUST_PROXY']);
  expect(summaryOf(await ok(trusting.admin.get('/api/doctor', forwarded)))).toEqual([
    'warning unpaid_checkout PAYMENT_METHODS',
  ]);
});

test('products that fail validation and bookings that lack their claims are named', async () => {
  const { guest } = shop.others[0];
  const order = await ok(checkOut(guest, await createCart(guest, item(await createRoom(shop), days(1, 3)))));
  await shop.sql(`UPDATE claims SET status = 'released'`);
  await atOnce(22, () => createRoom(shop, { name: 'Attic', price: null }));

  const report = await ask();

  expect(new Set(summaryOf(report))).toEqual(
    new Set(['error product_invalid null', 'error booking_unclaimed null']),
  );
  const messages = report.findings.map(({ message }) => message);
  expect(
    messages.filter((message) => /^The product Attic fails validation.*price/.test(message)),
  ).toHaveLength(20);
  expect(messages).toContain('In all, 22 products fail validation.');
  expect(messages.join()).toContain(`Order ${order.number} is confirmed`);
});

test('fees and tax rates that a sale would miss are warned of', async () => {
  const create = (path, body) => ok(shop.admin.post(path, body));
  const rate = (fields) => create('/api/tax-rates', { name: 'Tax', percent: 5, ...fields });
  const { id } = await rate({ category: 'flowers' });
  const pool = await createPool(shop, { price: 100, tax_category: 'flowers' }, [{}]);
  await ok(shop.admin.delete(`/api/tax-rates/${id}`));
  await rate({ country_code: 'DE', region: 'Büsingen' });
  await create(`/api/products/${pool.items[0].id}/fees`, { name: 'Cleaning', amount: 1 });

  expect(
    summaryOf(await ask())
      .filter((finding) => finding.startsWith('warning'))
      .sort(),
  ).toEqual([
    'warning fees_missed null',
    'warning shop_place_unknown SHOP_COUNTRY',
    'warning shop_place_unknown SHOP_REGION',
    'warning tax_category_without_rate null',
    'warning tax_region_unknown null',
  ]);
});

test('mail that is half set up or stuck is found, and so is a calendar that fails', async () => {
  const { id } = await createRoom(shop);
  await ok(shop.admin.post(`/api/products/${id}/calendars`, { name: 'Channel' }));
  await shop.sql(`
    UPDATE calendars SET last_error = 'The answer is empty.', failing_since = now();
    INSERT INTO emails (template, recipient, facts, is_limited, queued_at, next_attempt_at)
    VALUES ('test', 'ann@example.com', '{}', false, now() - interval '1 hour', now())`);
  // The command sends nothing.
  const { json } = await examine({ SMTP_URL: 'smtp://127.0.0.1' });

  expect(summaryOf(json).filter((finding) => /mail|calendar|shop_name/.test(finding))).toEqual([
    'error mail_stuck SMTP_URL',
    'warning calendar_failing null',
    'warning no_mail_sender MAIL_FROM',
    'warning no_staff_mail MAIL_STAFF_TO',
    'warning no_shop_name SHOP_NAME',
  ]);
});

test('the manual lists each of these findings, and no other', () => {
  expect(
    rowsOf(page('going-public'))
      .map(([code]) => code.replaceAll('`', ''))
      .sort(),
  ).toEqual([...seen].sort());
});
