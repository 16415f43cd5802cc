import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { catalogOf } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { mailOf, useMailServer } from '../support/mail.js';
import { useShop } from '../support/shop.js';
import { refusal } from '../support/smtp-server.js';
import { eventually } from '../support/waiting.js';
import { Receiver } from '../support/webhook-receiver.js';
import { field, fill } from './steps/controls.js';
import { errorOf, finish, openRecord } from './steps/settings.js';

describeInBrowser('webhooks and mails in the console', () => {
  const { smtp, env } = useMailServer();
  const shop = useShop(() => ({
    ...env(),
    OUTBOUND_ALLOW_HOSTS: '127.0.0.1',
    WEBHOOK_RETRY_SECONDS: '3600',
  }));
  const browser = useBrowser(shop);
  const mail = mailOf(shop, smtp);
  const receiver = new Receiver();
  beforeAll(() => receiver.start());
  afterAll(() => receiver.stop());

  const order = async (fields) =>
    deskOf(shop).book(await catalogOf(shop).product({ price: 900, stock: 1 }), {}, fields);

  test("a webhook's secret signs its deliveries, and one that was refused is seen and sent again", async () => {
    const page = await browser.open('/admin/settings/webhooks?edit=new', { as: shop.admin, refusals: [422] });
    const dialog = page.getByRole('dialog');
    await fill(dialog, { Address: 'not an address' });
    await dialog.getByLabel('Order placed').check();
    await dialog.getByRole('button', { name: 'Add webhook' }).click();
    expect(await errorOf(dialog, 'Address')).toMatch(/URL/);
    await expectAccessible(page);
    await fill(dialog, { Address: `${receiver.url}/hook` });
    await dialog.getByRole('button', { name: 'Add webhook' }).click();
    receiver.webhook = { secret: await field(dialog, 'Secret').inputValue() };
    await finish(dialog, 'Done');

    receiver.respond = () => [500, '<b>Ledger is locked</b>'];
    const { id } = await order();
    await receiver.received(1);
    await page.getByRole('link', { name: receiver.url }).click();
    await shows(page.getByRole('row'), 'Answered 500 · <b>Ledger is locked</b>');
    await expectAccessible(page);
    await openRecord(page, 'Order placed');
    await dialog.getByText('What is sent').click();
    await shows(dialog, 'Next attempt', id);
    await expectAccessible(page);

    receiver.respond = () => [204];
    await finish(dialog, 'Send again');
    expect((await receiver.received(2)).map(({ data }) => data.id)).toEqual([id, id]);
    await openRecord(page, 'Order placed');
    await shows(dialog, 'Answered 204', 'Answered 500');
    await finish(dialog, 'Back');

    await page.getByRole('button', { name: 'Delete' }).click();
    await finish(dialog, 'Delete');
    await shows(page.getByRole('main'), 'No webhooks yet');
  });

  test('a refused mail shows why, and goes to the corrected address', async () => {
    smtp.judge = ({ recipients }) =>
      recipients.includes('typo@example.com') ? refusal(550, 'No such mailbox') : undefined;
    const { id } = await order({ email: 'typo@example.com' });
    await eventually(async () => expect(await mail.log({ status: 'failed' })).toHaveLength(1));

    const page = await browser.open('/admin/settings/mails?status=failed', {
      as: shop.admin,
      colorScheme: 'dark',
      ...PHONE,
    });
    await shows(page.getByRole('row'), 'No such mailbox');
    await expectAccessible(page);
    const dialog = await openRecord(page, 'typo@example.com');
    await shows(dialog, 'Failed', 'No such mailbox');
    expect(await dialog.getByRole('link', { name: 'the order' }).getAttribute('href')).toBe(
      `/admin/orders/${id}`,
    );
    await expectAccessible(page);

    await ok(shop.admin.patch(`/api/orders/${id}`, { email: 'ann@example.com' }));
    await finish(dialog, 'Send again');
    await mail.one('ann@example.com');
    await shows(page.getByRole('main'), 'No mail matches');
    await page.getByLabel('Status').selectOption('Sent');
    await shows(page.getByRole('row'), 'ann@example.com');
  });
});
