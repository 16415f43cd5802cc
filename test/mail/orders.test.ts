import { checkOut, createCart, item } from '../support/carts.js';
import { ok, refused } from '../support/client.js';
import { deskOf, holding, inHours } from '../support/desk.js';
import { DESK, eventsOf, mailOf, newAddress, useMailServer } from '../support/mail.js';
import { ordersOf } from '../support/orders.js';
import { createGoods, createRoom, day, days, NIGHTLY } from '../support/stock.js';
import { stripeEvent, useStripeShop } from '../support/stripe.js';
import { BERLIN, enterCode, useTerms } from '../support/terms.js';
import { eventually } from '../support/waiting.js';

const { smtp, env } = useMailServer();
const { shop, stripe, atStripe, deliver } = useStripeShop(() => ({
  ...env(),
  PAYMENT_METHODS: 'manual,stripe',
  PUBLIC_URL: 'https://hotel.example',
  SHOP_ADDRESS: '1 <Sample> Quay, Lakeside',
}));
const [mail, orders, desk, terms] = [mailOf(shop, smtp), ordersOf(shop), deskOf(shop), useTerms(shop)];

const room = (booking) => createRoom(shop, { booking: { ...NIGHTLY, time_zone: 'Asia/Tokyo', ...booking } });
const book = async (fields, booking) =>
  orders.buy(await room(booking), days(1, 3), { email: newAddress(), ...fields });
const dollars = (cents) => `$${(cents / 100).toFixed(2)}`;
const CONFIRMATION = ['order-confirmed', 'staff-new-order'];
const payAt = ({ url }) =>
  stripeEvent('checkout.session.completed', stripe.account.completeSession(url.split('/').at(-1)));

describe('a confirmation', () => {
  test("has the order's figures, its link and its bookings, in the product's zone", async () => {
    const [suite, mug] = [
      await room({ cancellation: [{ hours_before: 48, fee_percent: 50 }] }),
      await createGoods(shop),
    ];
    await terms.fee(suite, { name: 'Cleaning', amount: 3000 });
    await terms.rate(7.5, { name: 'VAT' });
    await terms.percentOff(10, { name: 'Winter', code: 'TEN' });
    const post = await terms.method(499);
    const cart = await createCart(
      shop.guest,
      item(suite, { ...days(1, 3), guests: 2 }),
      item(mug, { quantity: 3 }),
    );
    await ok(enterCode(shop.guest, cart, 'TEN'));
    const details = {
      email: newAddress(),
      name: 'Ann',
      shipping_address: BERLIN,
      shipping_method_id: post.id,
      expected_total: 45364,
    };
    const order = await ok(checkOut(shop.guest, cart, details));

    const sent = await mail.one(order.email);
    expect(sent.subject).toBe(`Order ${order.number} at Hotel Sample is confirmed`);
    expect(sent.from.value).toEqual([{ name: 'Hotel Sample', address: 'mail@hotel.example' }]);
    expect(sent.text.split('\n')).toEqual(
      expect.arrayContaining([
        'Room: $400.00',
        expect.stringMatching(/^From Mon, Jan 1, 2131, 3:00\sPM GMT\+9$/),
        '2 nights, 2 guests',
        'Cleaning: $30.00',
        '3 × Mug: $30.00',
        'Subtotal: $430.00',
        'Winter: -$43.00',
        'Post: $4.99',
        `VAT (7.5%): ${dollars(order.tax_total)}`,
        `Total: ${dollars(order.total)}`,
        `Still to pay: ${dollars(order.balance)}`,
        'Beispielweg 1',
        '1 <Sample> Quay, Lakeside',
        'Until 48 hours before: 50% of its price',
        order.manage_url,
      ]),
    );
    for (const part of [dollars(order.total), dollars(order.tax_total), `href="${order.manage_url}"`])
      expect(sent.html).toContain(part);
    expect(eventsOf(sent)).toMatchObject([
      {
        summary: 'Room, Hotel Sample',
        period: [`${day(1)}T06:00:00Z`, `${day(3)}T02:00:00Z`],
        status: 'CONFIRMED',
      },
    ]);
    expect(String(sent.attachments[0].content)).toContain('LOCATION:1 <Sample> Quay\\, Lakeside');
    const told = await mail.one(DESK, new RegExp(`^New order ${order.number},`));
    expect(told.text).toContain(`Total: ${dollars(order.total)}`);
    expect(told.text + told.html).not.toContain(order.access_token);
  });

  test('gives whole days as dates, and goods no calendar', async () => {
    const car = await createRoom(shop, { booking: { time_zone: 'Europe/Vienna' } });
    const rented = await mail.one((await orders.buy(car, days(1, 3), { email: newAddress() })).email);
    expect(rented.text).toContain('From Mon, Jan 1, 2131\nUntil Wed, Jan 3, 2131\n2 days');
    expect(eventsOf(rented)).toMatchObject([{ period: [day(1), day(3)] }]);

    const bought = await orders.buy(await createGoods(shop), {}, { email: newAddress() });
    expect((await mail.one(bought.email)).attachments).toEqual([]);
  });

  test("names a product's properties, and shows what the customer gave with it", async () => {
    for (const [name, type] of [
      ['Größe (EU)', 'number'],
      ['Gift wrap', 'boolean'],
    ])
      await ok(shop.admin.post('/api/properties', { name, type }));
    const shoe = await createGoods(shop, { properties: { 'grosse-eu': 37, 'gift-wrap': false } });
    const order = await orders.buy(
      shoe,
      { parameters: { Engraving: '<Ann>', internal: { a: 1 } } },
      { email: newAddress() },
    );
    expect((await mail.one(order.email)).text).toContain(
      'Gift wrap: no\nGröße (EU): 37\nEngraving: <Ann>\n\n',
    );
  });

  test('waits for the payment, and an order that fails gets none', async () => {
    const [paid, failed] = [
      await book({ payment_method: 'stripe' }),
      await book({ payment_method: 'stripe' }),
    ];
    expect(await mail.templatesOf(paid)).toEqual([]);

    const event = atStripe.pay(paid);
    for (const each of [event, event, atStripe.expire(failed)]) await deliver(each);
    expect([await mail.templatesOf(paid), await mail.templatesOf(failed)]).toEqual([CONFIRMATION, []]);
    expect((await mail.one(paid.email)).text).toContain('Paid: $400.00');
  });

  test('follows a hold, of which only the staff hear', async () => {
    const order = await book({ payment_method: 'stripe' });
    await orders.lapse(order);
    const rival = await desk.book({ id: order.items[0].product_id }, days(1, 3));
    await deliver(atStripe.pay(order));
    expect((await mail.one(DESK, new RegExp(`^Order ${order.number} is on hold`))).text).toContain(
      'after the hold had lapsed',
    );

    await orders.act(rival, 'cancel');
    await orders.act(order, 'confirm');
    expect(await mail.templatesOf(order)).toEqual(['staff-order-on-hold', 'order-confirmed']);
    expect(await mail.templatesOf(rival)).toEqual(['staff-new-order']);
  });

  test.each([
    '<img src=x onerror="alert(1)"> & <b>Ann</b>',
    'Ann\r\nBcc: victim@example.com\r\n\r\nEND:VEVENT\rBEGIN:VEVENT',
    "{{ order.manage_url }} {% render '_layout' %}",
    '=?utf-8?B?QWRtaW4=?= Ann, Zoë; \\n 漢字',
  ])('keeps the name and the note %j as text', async (text) => {
    const product = await createRoom(shop, { name: text });
    const order = await orders.buy(product, days(1, 3), { email: newAddress(), name: text, note: text });
    const [sent, told] = [
      await mail.one(order.email),
      await mail.one(DESK, new RegExp(`^New order ${order.number},`)),
    ];
    const flat = (words) => words.replace(/\s+/g, ' ');

    expect(told.subject).toBe(`New order ${order.number}, $400.00, from ${flat(text)}`);
    for (const each of [sent, told]) {
      expect(flat(each.text).split(flat(text))).toHaveLength(4);
      expect(each.html).not.toMatch(/<img|<b>/);
      expect(each.html.match(/<body/g)).toHaveLength(1);
      expect(each.recipients).toHaveLength(1);
      expect(each.headers.has('bcc')).toBe(false);
    }
    const lines = text.replace(/\r\n?/g, '\n');
    expect(eventsOf(sent)).toMatchObject([
      { summary: `${lines}, Hotel Sample`, description: expect.stringContaining(lines) },
    ]);
  });
});

describe('later mails', () => {
  test('update the same events for an amendment, and call them off for a cancellation', async () => {
    const order = await orders.place([item(await room(), days(1, 3)), item(await room(), days(5, 6))], {
      email: newAddress(),
    });
    const [kept, removed] = eventsOf(await mail.one(order.email));

    await desk.amend(order, [
      { item_id: order.items[0].id, until: day(4) },
      { item_id: order.items[1].id, quantity: 0 },
    ]);
    const amended = await mail.one(order.email, /changed/);
    expect(amended.text).toContain('Total: $600.00');
    expect(eventsOf(amended)).toMatchObject([
      { uid: kept.uid, sequence: 1, status: 'CONFIRMED', period: [kept.period[0], `${day(4)}T02:00:00Z`] },
      { uid: removed.uid, sequence: 1, status: 'CANCELLED' },
    ]);

    await orders.act(order, 'pay', { amount: 10000 });
    await orders.act(order, 'cancel', { fee: 2500 });
    const cancelled = await mail.one(order.email, /cancelled/);
    expect(cancelled.text).toContain('Cancellation fee: $25.00\nPaid: $100.00\nTo be refunded: $75.00');
    expect(eventsOf(cancelled)).toMatchObject([{ uid: kept.uid, sequence: 2, status: 'CANCELLED' }]);
  });

  test('are not sent for what was refused or only tried', async () => {
    const order = await book();
    await desk.change(order, { until: day(4) }, { dry_run: true });
    await refused(desk.requestChange(order, { until: day(4) }, { expected_total: 1 }), 409, 'price_changed');
    await orders.act(order, 'pay');
    await orders.act(order, 'complete');
    expect(await mail.templatesOf(order)).toEqual(CONFIRMATION);
  });

  test('tell of each parcel with what is in it', async () => {
    const order = await orders.buy(await createGoods(shop), { quantity: 3 }, { email: newAddress() });
    const tracking = {
      carrier: 'Post',
      tracking_number: 'P1',
      tracking_url: 'https://post.example/?a=1&b=2',
    };
    await orders.act(order, 'shipments', {
      items: [{ item_id: order.items[0].id, quantity: 2 }],
      ...tracking,
    });

    const { text } = await mail.one(order.email, /shipped/);
    expect(text).toContain('2 × Mug');
    expect(text).toContain(`Post\nP1\nFollow the parcel:\n${tracking.tracking_url}`);
  });

  test('bring a payment link, and one refund that spans two payments', async () => {
    const order = await book({ payment_method: 'stripe' }, { deposit_percent: 25 });
    await deliver(atStripe.pay(order));
    const link = await orders.act(order, 'payment-links');
    expect(await mail.one(order.email, /^Pay \$300.00/)).toMatchObject({
      text: expect.stringContaining(link.url),
    });

    await deliver(payAt(link));
    await orders.act(order, 'refunds', { amount: 35000 });
    expect(await mail.templatesOf(order)).toEqual([...CONFIRMATION, 'payment-link', 'order-refunded']);
    expect((await mail.one(order.email, /refunded \$350.00/)).text).toContain(
      'Paid: $400.00\nRefunded: $350.00',
    );
  });

  test('tell of a refund only once it is through, unless staff kept it quiet', async () => {
    const order = await book({ payment_method: 'stripe' });
    await deliver(atStripe.pay(order));
    stripe.account.refundStatus = 'pending';
    for (const request of [{ amount: 100 }, { amount: 200, notify: false }, { amount: 300 }])
      await orders.act(order, 'refunds', request);
    expect(await mail.templatesOf(order)).toEqual(CONFIRMATION);

    const outcomes = ['succeeded', 'succeeded', 'failed'];
    for (const refund of stripe.account.refunds.slice(-3))
      await deliver(atStripe.updateRefund(refund, { status: outcomes.shift() }));
    expect(await mail.templatesOf(order)).toEqual([...CONFIRMATION, 'order-refunded']);
    await mail.one(order.email, /refunded \$1.00/);
  });
});

describe('notify: false', () => {
  const quiet = { notify: false };

  test("keeps each of staff's actions quiet", async () => {
    const items = [item(await room(), days(1, 3)), item(await createGoods(shop))];
    const order = await ok(desk.requestOrder(items, { email: newAddress(), ...quiet }));
    await desk.change(order, { until: day(4) }, quiet);
    const steps = {
      shipments: {},
      'payment-links': {},
      pay: {},
      refunds: { amount: 1 },
      cancel: { refund: true },
    };
    for (const [action, body] of Object.entries(steps))
      await orders.act(order, action, { ...body, ...quiet });

    expect(await orders.read(order)).toMatchObject({ status: 'cancelled', payment_status: 'refunded' });
    expect(await mail.templatesOf(order)).toEqual([]);
  });

  test('counts for nothing from a guest', async () => {
    const order = await book({}, { cancellation: [{ hours_before: 0, fee_percent: 0 }] });
    for (const action of ['payment-links', 'cancel'])
      await ok(shop.guest.post(`/api/orders/${order.id}/${action}`, quiet, holding(order)));
    expect(await mail.templatesOf(order)).toEqual([...CONFIRMATION, 'payment-link', 'order-cancelled']);
  });
});

describe('a reminder', () => {
  const arriving = async (hours, fields) => {
    const bike = await createRoom(shop, { name: 'Bike', stock: 5, booking: { unit: 'hour' } });
    const items = hours.map((start) => item(bike, { from: inHours(start), until: inHours(start + 0.5) }));
    return ok(desk.requestOrder(items, { email: newAddress(), ...fields }));
  };
  const remindersOf = async ({ id }) =>
    (await mail.log({ order_id: id, template: 'arrival-reminder' })).length;

  test('comes once when the arrival is near, on two instances, and only to a guest who is still expected', async () => {
    const other = await shop.anotherInstance();
    const [later, quiet, cancelled, absent] = [
      await arriving([60]),
      await arriving([30], { notify: false }),
      await arriving([60]),
      await arriving([60]),
    ];
    await orders.act(cancelled, 'cancel');
    await desk.attend(absent, 'no-show');
    for (const order of [cancelled, absent]) await desk.age(order, 1);
    const near = await arriving([30, 33]);

    expect((await mail.one(near.email, /coming up/)).text.match(/^Bike$/gm)).toHaveLength(2);
    expect(await remindersOf(later)).toBe(0);
    await desk.age(later, 1);
    await eventually(async () => expect(await remindersOf(later)).toBe(1));
    expect(await Promise.all([near, quiet, cancelled, absent].map(remindersOf))).toEqual([1, 0, 0, 0]);
    await other.stop();
  });
});
