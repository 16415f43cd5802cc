import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { checkOut, readCart } from '../support/carts.js';
import { ok } from '../support/client.js';
import { deskOf, holding } from '../support/desk.js';
import { ordersOf, stateOf } from '../support/orders.js';
import { expectCleanAudit, query } from '../support/stock.js';
import { form } from '../support/uploads.js';
import { eventually } from '../support/waiting.js';
import { Receiver } from '../support/webhook-receiver.js';
import { readingsOf } from './readings.js';
import { releases } from './releases.js';
import { useStoredShop } from './stored-shop.js';

const EVERY_SECOND = '* * * * * *';

// The tests run in order: the shop is read before anything is done to it.
describe.each(releases())('a shop that $commit stored', (release) => {
  const { shop, stripe, record, atStripe, deliver } = useStoredShop(release, {
    FILES_SWEEP_CRON: EVERY_SECOND,
    PAYMENT_CHECK_CRON: EVERY_SECOND,
    WEBHOOK_SWEEP_CRON: EVERY_SECOND,
  });
  const orders = ordersOf(shop);
  const customer = () => shop.as({ token: record.tokens.customer });
  const stored = (...names) => path.join(shop.env.FILES_LOCAL_FILE_DIR, ...names);
  const readAgain = () => readingsOf(shop, record.tokens, record.readings);

  test('is migrated, and reads the same with its tokens and its signed URL', async () => {
    const readings = await readAgain();
    for (const [index, reading] of record.readings.entries()) expect(readings[index]).toMatchObject(reading);
  });

  test('finds what it stored by the rules of today, with nobody asking for a new index', async () => {
    const found = async (path) => (await ok(shop.admin.get(path))).data.map(({ name, city }) => name ?? city);

    for (const q of ['käse', 'teller']) expect(await found(`/api/products?q=${q}`)).toEqual(['Suppenteller']);
    expect(await found('/api/addresses?postal_code=00950')).toEqual(['Warszawa']);
  });

  test('would be noticed to read otherwise', async () => {
    await shop.sql('UPDATE order_items SET regular_price = regular_price + 1');
    const readings = await readAgain();
    expect(() => expect(readings).toMatchObject(record.readings)).toThrow('regular_price');
  });

  test('lets its customer log in', async () => {
    const { login } = record.unfinished;
    expect(await ok(shop.guest.post('/api/account/login', login))).toMatchObject({
      user: { email: login.email },
    });
  });

  test('shows each payment, and reports what its orders add up to', async () => {
    const all = (await ok(shop.admin.get('/api/orders?limit=100'))).data;
    const sum = (rows, read) => rows.reduce((total, row) => total + read(row), 0);
    for (const order of all) expect(sum(order.payments, ({ amount }) => amount)).toBe(order.paid);
    // The record's instants have been moved, and so may lie anywhere.
    const [{ first }] = await shop.sql(`SELECT min(at) AS first FROM sales_entries`);
    const period = { from: first.toISOString(), until: new Date(Number(first) + 86_400_000).toISOString() };

    const rows = (await ok(shop.admin.get(`/api/reports/sales${query(period)}`))).data;

    const sold = all.filter(({ status }) => ['confirmed', 'completed'].includes(status));
    expect(['orders', 'total', 'paid', 'refunded'].map((column) => sum(rows, (row) => row[column]))).toEqual([
      sold.length,
      sum(sold, ({ total }) => total) + sum(all, (order) => order.cancellation_fee),
      sum(all, ({ paid }) => paid),
      sum(all, ({ refunded }) => refunded),
    ]);
  });

  test('checks out its held cart, with the room that it held', async () => {
    const { heldCart } = record.unfinished;
    expect((await readCart(shop.guest, heldCart)).items[0].properties).toEqual({ colour: 'Crimson' });
    const order = await ok(checkOut(shop.guest, heldCart, { expected_total: heldCart.total }));
    expect(order.status).toBe('confirmed');
    expect(order.items).toMatchObject(heldCart.items.map(({ id, status, ...line }) => line));
  });

  test('takes the payment on its open Stripe page, and the bank debit that was under way', async () => {
    const { pending, debited } = record.unfinished.orders;
    await deliver(atStripe.pay(pending));
    await deliver(atStripe.clearDebit(debited));
    for (const order of [pending, debited])
      expect(stateOf(await orders.read(order))).toEqual(['confirmed', 'paid']);
  });

  test('goes on with its other orders', async () => {
    const { unpaid, onHold, failed, cancelled } = record.unfinished.orders;
    expect(stateOf(await orders.act(unpaid, 'pay'))).toEqual(['confirmed', 'paid']);
    expect(stateOf(await orders.act(unpaid, 'complete'))).toEqual(['completed', 'paid']);
    expect(stateOf(await orders.act(onHold, 'confirm'))).toEqual(['confirmed', 'paid']);
    expect(stateOf(await ok(checkOut(shop.guest, failed.cart)))).toEqual(['confirmed', 'unpaid']);
    expect((await shop.admin.delete(`/api/orders/${cancelled.id}`)).status).toBe(204);
  });

  test('learns how its pending refund ended, and makes no refund twice', async () => {
    const {
      keyedRefund,
      orders: { paid, refunding },
    } = record.unfinished;
    stripe.refundsOf(refunding)[0].status = 'succeeded';
    await orders.makeOverdue(refunding);
    await eventually(async () => expect((await orders.read(refunding)).refunded).toBe(500));

    expect(await ok(orders.request(paid, 'refunds', keyedRefund.body, keyedRefund.headers))).toEqual(
      keyedRefund.answer,
    );
    expect([paid, refunding].map((order) => stripe.refundsOf(order).length)).toEqual([1, 1]);
  });

  test('amends, takes payments for and refunds its orders, whose price lies evenly on their nights', async () => {
    const order = await orders.read(record.unfinished.orders.paid);
    const [line] = order.items;
    const [desk, night] = [deskOf(shop), line.subtotal / line.units];
    const until = new Date(Date.parse(line.until) - 86_400_000).toISOString();
    expect(order).toMatchObject({
      balance: 0,
      credited: 3000,
      payments: [{ method: 'stripe', amount: order.total }],
    });

    expect((await desk.amend(order, [{ item_id: line.id, until }])).balance).toBe(-night);
    await orders.act(order, 'refunds', { amount: night });
    expect((await desk.amend(order, [{ item_id: line.id, until: line.until }])).payment_status).toBe(
      'partly_paid',
    );
    expect(await orders.act(order, 'pay')).toMatchObject({
      balance: 0,
      payments: [...order.payments, { method: 'manual' }],
    });
    await ok(shop.guest.get(`/api/orders/${order.id}`, holding(order)));
  });

  test('finishes its half-done uploads', async () => {
    const { first, rest, chunked, tus } = record.unfinished.uploads;
    const lastChunk = form(['upload_id', chunked], ['chunk_index', 1], ['chunk', rest, 'blob']);
    const { file_id } = await ok(customer().post('/api/files/chunk/upload', lastChunk));
    const { headers } = await customer().patch(tus, rest, {
      'tus-resumable': '1.0.0',
      'content-type': 'application/offset+octet-stream',
      'upload-offset': first.length,
    });
    for (const id of [file_id, headers['x-file-id']]) {
      expect(await ok(customer().get(`/api/files/${id}`))).toBe(first + rest);
    }
  });

  test('sweeps up the bytes of a deleted file and of an upload that was cut off', async () => {
    expect(readdirSync(stored('drafts'))).toHaveLength(1);
    await shop.sql(`UPDATE pending_objects SET expires_at = now() - interval '1 second'`);
    await eventually(() => {
      expect(readdirSync(stored('drafts'))).toEqual([]);
      expect(existsSync(stored(record.unfinished.deletedBytes))).toBe(false);
    });
  });

  test('restores its deleted address', async () => {
    const { id, street } = record.unfinished.deletedAddress;
    expect(await ok(shop.admin.post(`/api/addresses/${id}/restore`))).toMatchObject({ id, street });
  });

  test('sends the webhook that was waiting for a retry, signed with the old secret', async () => {
    const { webhook, body } = record.unfinished.delivery;
    const receiver = Object.assign(await new Receiver().start(), { webhook });
    await ok(shop.admin.patch(`/api/webhooks/${webhook.id}`, { url: receiver.url }));
    await shop.sql(`UPDATE webhook_deliveries SET next_attempt_at = now() WHERE status = 'pending'`);
    await eventually(() => expect(receiver.messages).toContainEqual(JSON.parse(body))).finally(() =>
      receiver.stop(),
    );
  });

  test('then passes both audits', async () => {
    await expectCleanAudit(shop);
    expect((await shop.cli(['files:verify', '--json'])).json.faults).toEqual([]);
  });
});
