import { assignAddress, linkAddress, listedIds, modelPath, outside } from '../support/addresses.js';
import { checkOut, item } from '../support/carts.js';
import { catalogOf, ids } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { makeLinkType } from '../support/links.js';
import { eventsIn, JANUARY, ordersOf, stateOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import { sendFile } from '../support/uploads.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const [catalog, orders] = [catalogOf(shop), ordersOf(shop)];
const cap = (fields) => catalog.product({ name: 'Cap', price: 1500, stock: 5, ...fields });
const room = () => catalog.product({ name: 'Room', type: 'booking', price: 20000, stock: 1 });
const orderOf = async (customer) => orders.place([item(await cap())], {}, customer);
const modelOf = ({ id }) => ({ type: 'order', id });

describe('the life of a manual order', () => {
  test('it is paid and completed, and its history says by whom', async () => {
    const order = await orders.buy(await cap());
    const admin = await ok(shop.admin.get('/api/account'));

    await orders.act(order, 'pay', { note: 'Cash' });
    const completed = await orders.act(order, 'complete');

    expect(completed).toMatchObject({
      status: 'completed',
      payment_status: 'paid',
      paid: 1500,
      paid_currency: 'USD',
    });
    expect(completed.history).toMatchObject([
      { event: 'created', status: 'confirmed', payment_status: 'unpaid', user_id: null },
      { event: 'paid', status: 'confirmed', payment_status: 'paid', note: 'Cash', user_id: admin.id },
      { event: 'completed', status: 'completed', payment_status: 'paid', note: null },
    ]);
  });

  test.each([
    [[], 'confirm'],
    [[], 'refunds'],
    [['pay'], 'pay'],
    [['complete'], 'complete'],
    [['complete'], 'cancel'],
    [['cancel'], 'pay'],
    [['cancel'], 'confirm'],
    [['cancel'], 'complete'],
  ])('after %j, %s is refused and changes nothing', async (steps, action) => {
    const order = await orders.buy(await cap());
    for (const step of steps) await orders.act(order, step);
    const before = await orders.read(order);

    await refused(orders.request(order, action), 409, 'order_move_not_allowed');

    expect(await orders.read(order)).toEqual(before);
  });

  test('cancelling many times at once returns the goods once, and frees the booking', async () => {
    const [goods, unlimited, suite] = [await cap(), await cap({ stock: undefined }), await room()];
    const order = await orders.place([item(goods, { quantity: 2 }), item(unlimited), item(suite, JANUARY)]);

    const responses = await atOnce(6, () => orders.request(order, 'cancel'));

    expect(statusCounts(responses)).toEqual({ 200: 1, 409: 5 });
    expect(await orders.levels(goods)).toEqual([5, 5, 0]);
    expect((await orders.levels(unlimited))[2]).toBe(0);
    expect(await orders.freeIn(suite)).toBe(1);
    expect((await ok(shop.admin.get(`/api/products/${goods.id}/stock`))).data).toMatchObject([
      { type: 'return', quantity: 2, reference: modelOf(order) },
      { type: 'sale', quantity: 2, reference: modelOf(order) },
      { type: 'increase' },
    ]);
  });

  test('cancelling neither refunds nor opens the cart', async () => {
    const order = await orders.buy(await cap());
    await orders.act(order, 'pay');

    expect(await orders.act(order, 'cancel')).toMatchObject({
      payment_status: 'paid',
      refunded: 0,
      refunds: [],
    });
    expect(await checkOut(shop.guest, order.cart)).toMatchObject({
      status: 200,
      body: { id: order.id, status: 'cancelled' },
    });
  });

  test('it is refunded in parts, and restocked only with the last', async () => {
    const [goods, suite] = [await cap(), await room()];
    const order = await orders.place([item(goods), item(suite, JANUARY)]);
    await orders.act(order, 'pay');

    await invalid(orders.request(order, 'refunds', { amount: 500, restock: true }), 'restock');
    await invalid(orders.request(order, 'refunds', { amount: 0 }), 'amount');
    const part = await orders.request(order, 'refunds', { amount: 500 });
    expect(part).toMatchObject({ status: 201, body: { amount: 500, status: 'succeeded' } });
    expect(await orders.read(order)).toMatchObject({
      payment_status: 'partly_refunded',
      refunded: 500,
      refunds: [part.body],
    });
    expect(
      (await refused(orders.request(order, 'refunds', { amount: 41001 }), 409, 'refund_exceeds_payment'))
        .refundable,
    ).toBe(41000);
    expect(await orders.levels(goods)).toEqual([4, 4, 1]);

    expect((await orders.act(order, 'refunds', { restock: true })).amount).toBe(41000);

    const refunded = await orders.read(order);
    expect(stateOf(refunded)).toEqual(['confirmed', 'refunded']);
    expect(eventsIn(refunded).slice(2)).toEqual([
      'refund_requested',
      'refunded',
      'refund_requested',
      'refunded',
    ]);
    expect(await orders.levels(goods)).toEqual([5, 5, 0]);
    expect(await orders.freeIn(suite)).toBe(1);
  });

  test('a refund without restock leaves the goods sold', async () => {
    const goods = await cap();
    const order = await orders.buy(goods);
    await orders.act(order, 'pay');

    await orders.act(order, 'refunds');

    expect(await orders.levels(goods)).toEqual([4, 4, 1]);
  });

  test('a cancellation and a restocking refund that race return the goods once', async () => {
    const goods = await cap();
    const order = await orders.buy(goods, { quantity: 3 });
    await orders.act(order, 'pay');

    await Promise.all([orders.act(order, 'cancel'), orders.act(order, 'refunds', { restock: true })]);

    expect(stateOf(await orders.read(order))).toEqual(['cancelled', 'refunded']);
    expect(await orders.levels(goods)).toEqual([5, 5, 0]);
  });
});

describe('who sees an order', () => {
  test("no customer reads or changes another's order", async () => {
    const [owner, stranger] = [await shop.customer(), await shop.customer()];
    const [order, guests] = [await orderOf(owner), await orderOf(shop.guest)];
    const path = `/api/orders/${order.id}`;

    expect((await ok(owner.get(path))).id).toBe(order.id);
    await refused(stranger.get(path), 404, 'order_not_found');
    await refused(stranger.get(`/api/orders/${guests.id}`), 404, 'order_not_found');
    await refused(shop.guest.get(path), 401, 'token_required');
    for (const client of [stranger, shop.guest]) {
      await refused(client.get(`/api/carts/${order.cart.id}/order`), 404, 'cart_not_found');
      await refused(checkOut(client, order.cart), 404, 'cart_not_found');
    }
    expect(await listedIds(stranger, '/api/orders', { user_id: owner.user.id })).toEqual([]);
    for (const client of [owner, stranger]) {
      for (const action of ['pay', 'confirm', 'complete', 'cancel', 'refunds']) {
        await refused(client.post(`${path}/${action}`), 403, 'forbidden');
      }
      await refused(client.delete(path), 403, 'forbidden');
    }
  });

  test('orders are listed newest first, in pages and by filter', async () => {
    const customer = await shop.customer();
    const [first, second, third] = [
      await orderOf(customer),
      await orderOf(customer),
      await orderOf(customer),
    ];
    await orders.act(first, 'cancel');
    await orders.act(second, 'pay');
    const find = (query) => listedIds(shop.admin, '/api/orders', { user_id: customer.user.id, ...query });

    expect(await listedIds(customer, '/api/orders', { limit: 2 })).toEqual(ids([third, second, first]));
    expect((await ok(customer.get('/api/orders?with_total=1&limit=1'))).total).toBe(3);
    expect(await find({ status: 'cancelled,failed' })).toEqual([first.id]);
    expect(await find({ payment_status: 'paid', email: 'GUEST@example.com' })).toEqual([second.id]);
    expect(await find({ number: third.number })).toEqual([third.id]);
    expect(await find({ email: 'other@example.com' })).toEqual([]);
    await invalid(customer.get('/api/orders?status=lost'), 'status.0');
  });

  test('an order outlives its user', async () => {
    const customer = await shop.customer();
    const order = await orderOf(customer);

    await ok(shop.admin.delete(`/api/users/${customer.user.id}`));

    expect(await orders.act(order, 'cancel')).toMatchObject({
      user_id: null,
      email: order.email,
      items: order.items,
    });
  });

  test('a file uploaded onto an order is private, and its owner gets a signed URL', async () => {
    const [owner, stranger] = [await shop.customer(), await shop.customer()];
    const path = `${modelPath(modelOf(await orderOf(owner)))}/attachments`;
    await ok(sendFile(shop.admin, 'Invoice 1', 'invoice.txt', { as: 'invoice' }, path));

    const [{ file }] = (await ok(owner.get(path))).data;

    expect(file.visibility).toBe('private');
    expect((await shop.guest.get(file.url)).body).toBe('Invoice 1');
    expect((await shop.guest.get(file.url.split('?')[0])).status).toBe(403);
    await refused(stranger.get(path), 404, 'model_not_found');
    await refused(sendFile(owner, 'Mine', 'mine.txt', {}, path), 403, 'forbidden');
  });
});

describe('deleting an order', () => {
  test('it must have ended, and hold no money', async () => {
    const order = await orders.buy(await cap());
    const remove = () => shop.admin.delete(`/api/orders/${order.id}`);

    await refused(remove(), 409, 'order_not_deletable');
    await orders.act(order, 'pay');
    await orders.act(order, 'cancel');
    await refused(remove(), 409, 'order_not_deletable');
    await orders.act(order, 'refunds');

    expect((await remove()).status).toBe(204);
    await refused(remove(), 404, 'order_not_found');
    await refused(checkOut(shop.guest, order.cart), 409, 'cart_closed');
  });

  test('its attachments, address links, assignments and links go with it', async () => {
    const order = await orders.buy(await cap());
    const [model, job, type] = [modelOf(order), outside(), await makeLinkType(shop)];
    await ok(sendFile(shop.admin, 'Invoice', 'invoice.txt', {}, `${modelPath(model)}/attachments`));
    const [own, jobs] = [await linkAddress(shop.admin, model), await linkAddress(shop.admin, job)];
    await assignAddress(shop.admin, model, jobs);
    await type.link(job, [model]);
    const mentions = async () =>
      Promise.all(
        ['attachments', 'address_links', 'address_assignments'].map(
          async (table) =>
            (await shop.sql(`SELECT FROM ${table} t WHERE strpos(t::text, $1) > 0`, [order.id])).length,
        ),
      );
    expect([await mentions(), await type.linksOf(job)]).toEqual([[1, 1, 1], [model]]);

    await orders.act(order, 'cancel');
    await ok(shop.admin.delete(`/api/orders/${order.id}`));

    expect([await mentions(), await type.storedGroups()]).toEqual([[0, 0, 0], []]);
    await ok(shop.admin.get(`/api/addresses/${own.address.id}`));
    expect(await listedIds(shop.admin, `${modelPath(job)}/addresses`)).toEqual([jobs.id]);
  });
});
