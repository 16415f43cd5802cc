import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { checkOut, createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { useSite } from '../support/loopback.js';
import { mailOf, newAddress, useMailServer } from '../support/mail.js';
import { createGoods, createRoom, days, NIGHTLY } from '../support/stock.js';
import { stripeEvent, useStripeShop } from '../support/stripe.js';
import { button, region } from './steps/controls.js';
import { addToCart, chooseGoods, chooseStay, fillCheckout, showsAmounts } from './steps/guest.js';

describeInBrowser('the guest pages, with Stripe, mail and another site', () => {
  const { smtp, env } = useMailServer();
  const site = useSite();
  const { shop, stripe, deliver } = useStripeShop(() => ({
    ...env(),
    PAYMENT_METHODS: 'stripe,manual',
    CORS_ORIGINS: site.url,
  }));
  const [browser, mail] = [useBrowser(shop), mailOf(shop, smtp)];
  const session = () => stripe.account.sessions.at(-1);
  const latestOrder = () => ok(shop.admin.get(`/api/orders/${session().metadata.order_id}`));
  const pay = () =>
    deliver(stripeEvent('checkout.session.completed', stripe.account.completeSession(session().id)));
  const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

  /** The loopback Stripe has no pages, so the browser is handed one with Stripe's two ways back. */
  async function open(path, { origins = [], ...options } = {}) {
    const stripePages = 'https://checkout.stripe.example';
    const page = await browser.open(path, { ...options, origins: [...origins, stripePages] });
    await page.context().route(`${stripePages}/**`, (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: `<h1>Stripe</h1><a href="${session().success_url}">Paid</a> <a href="${session().cancel_url}">Back</a>`,
      }),
    );
    return page;
  }

  test('a guest backs out at Stripe, then pays the deposit, and then the balance', async () => {
    const room = await createRoom(shop, { booking: { ...NIGHTLY, deposit_percent: 30 } });
    const page = await open('/book');
    await chooseStay(page, room, days(1, 3));
    await fillCheckout(page);
    await shows(region(page, 'Payment'), 'a deposit of $120.00 now, and $280.00 later');
    await button(page, 'Order and pay $120.00').click();
    await follow(page, 'Back');
    await shows(page.getByRole('main'), "Nothing was charged. Your order isn't paid yet.");
    await expectAccessible(page);
    expect(JSON.stringify(stripe.requests)).not.toContain((await latestOrder()).access_token);

    await button(page, 'Continue to payment').click();
    await follow(page, 'Paid');
    await shows(page.getByRole('main'), 'waiting for your payment to be confirmed');
    await pay();
    await shows(page.getByRole('main'), 'Your order is confirmed');
    await showsAmounts(region(page, 'Payment'), { Paid: '$120.00', 'Left to pay': '$280.00' });

    await button(page, 'Pay $280.00 online').click();
    await page.getByRole('heading', { name: 'Stripe' }).waitFor();
    await pay();
    await follow(page, 'Paid');
    await showsAmounts(region(page, 'Payment'), { Paid: '$400.00' });
    expect(await latestOrder()).toMatchObject({ payment_status: 'paid', balance: 0 });
  });

  test('a payment page that expires gives the cart back, which can be paid later instead', async () => {
    const page = await open('/book');
    await chooseGoods(page, await createGoods(shop));
    await fillCheckout(page);
    await button(page, 'Order and pay $10.00').click();
    await follow(page, 'Back');
    await deliver(stripeEvent('checkout.session.expired', stripe.account.expireSession(session().id)));
    await follow(page, 'Try again from your cart');
    await fillCheckout(page, { payment: 'Pay later' });
    await button(page, 'Order for $10.00').click();
    await shows(page.getByRole('main'), 'Your order is confirmed', 'Left to pay$10.00');
  });

  function framing(path) {
    site.routes['/favicon.ico'] = (response) => response.writeHead(204).end();
    site.routes['/'] = (response) =>
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(`<iframe src="${shop.url}${path}" width="1200" height="800"></iframe>`);
  }

  test('a named site frames the pages with storage blocked, and Stripe gets a tab of its own', async () => {
    framing(`/book/${(await createGoods(shop)).slug}`);
    const page = await open('about:blank', { origins: [site.url] });
    await page.context().addInitScript(`for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get() { throw new DOMException('Blocked', 'SecurityError'); } })`);
    await page.goto(site.url);
    const frame = page.frameLocator('iframe');
    await addToCart(frame);
    await fillCheckout(frame);
    await button(frame, 'Order and pay $10.00').click();
    const [tab] = await Promise.all([page.context().waitForEvent('page'), follow(frame, 'Pay in a new tab')]);
    await pay();
    await follow(tab, 'Paid');
    await shows(tab.getByRole('main'), 'You can close this tab');
    await tab.close();
    await shows(frame.getByRole('main'), 'Your order is confirmed', 'Paid$10.00');
  });

  test('the same site cannot frame the console', async () => {
    framing('/admin');
    // The refusal is logged as an error, which a page from `browser.open` counts as a fault.
    const context = await (await browser.open('about:blank')).context().browser().newContext();
    const page = await context.newPage();
    const [refusal] = await Promise.all([
      page.waitForEvent('console', (message) => message.type() === 'error'),
      page.goto(site.url),
    ]);
    expect(refusal.text()).toContain(`frame-ancestors 'none'`);
  });

  async function linkMailedTo(page, email, subject) {
    await page.getByLabel('Email').fill(email);
    await button(page, 'Email me a link').click();
    await shows(page.getByRole('status'), `If ${email} has`);
    await expectAccessible(page);
    return /^http\S+#token=\S+/m.exec((await mail.one(email, subject)).text)[0];
  }

  test('a guest whose link is cut short finds the order by email', async () => {
    const email = newAddress();
    const cart = await createCart(shop.guest, item(await createGoods(shop)));
    const order = await ok(checkOut(shop.guest, cart, { email, payment_method: 'manual' }));
    const page = await browser.open(order.manage_url.slice(0, -3), { ...PHONE, refusals: [404] });
    await follow(page.getByRole('main'), 'Find my order');
    await page.goto(await linkMailedTo(page, email, /your orders/i));
    await shows(page.getByRole('heading', { level: 1 }), `Order ${order.number}`);
  });

  test('a member of staff sets a new password by a link, which works once', async () => {
    const { email } = (await shop.staff()).user;
    const page = await browser.open('/book/reset-password', { colorScheme: 'dark', refusals: [422] });
    const setPassword = async (password) => {
      await page.getByRole('textbox', { name: 'New password' }).fill(password);
      await button(page, 'Set the password').click();
    };
    await page.goto(await linkMailedTo(page, email, /password/i));
    await setPassword('short');
    await shows(page.getByRole('main'), /This must .* 8/);
    await expectAccessible(page);
    await setPassword('a-new-password');
    expect(await page.getByRole('link', { name: 'Log in as staff' }).getAttribute('href')).toBe(
      `${shop.url}/admin`,
    );
    await ok(shop.guest.post('/api/account/login', { email, password: 'a-new-password' }));

    await page.reload();
    await setPassword('another-password');
    await shows(page.getByRole('alert'), 'This link has expired, or has been used');
  });
});
