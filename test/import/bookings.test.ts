import fc from 'fast-check';
import { checkOut, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { deskOf, roomsOf } from '../support/desk.js';
import { counts, csv, fault, importsOf, saved, warningsIn } from '../support/import.js';
import { mailOf, useMailServer } from '../support/mail.js';
import { useShop } from '../support/shop.js';
import { createPool, createRoom, day, days, expectCleanAudit, NIGHTLY } from '../support/stock.js';
import { useTerms } from '../support/terms.js';
import { serialOf, workbook } from '../support/workbook.js';

const { smtp, env } = useMailServer();
const shop = useShop(() => ({ ...env(), SHOP_TIME_ZONE: 'Europe/Vienna' }));
const { send, imported, faultsOf } = importsOf(shop, 'bookings');
const [terms, desk] = [useTerms(shop), deskOf(shop)];
afterEach(async () => {
  await expectCleanAudit(shop);
  await shop.truncate('products, orders');
});

const doubles = (count, fields) =>
  createPool(
    shop,
    { name: 'Double room', sku: 'DBL', price: 10000, booking: NIGHTLY, reassign: true, ...fields },
    Array.from({ length: count }, (_, at) => ({ name: `Room ${101 + at}`, state: 'retired' })),
  );
const orders = async () => (await ok(shop.admin.get('/api/orders?limit=100'))).data.reverse();
const stays = (...rows) =>
  csv(
    'reference,product,from,until',
    ...rows.map(([reference, product, from, until]) => `${reference},${product},${day(from)},${day(until)}`),
  );

test('each row becomes a staff order for exactly its total, no mail goes out, and a second run adds nothing', async () => {
  const pool = await doubles(2);
  await terms.fee(pool, { per_unit: true });
  await terms.rate(10);
  await terms.percentOff(5);
  const file = csv(
    'reference,product,from,until,name,email,phone,guests,total,paid',
    `0042,DBL,${day(1)},${day(3)},Sample Ann,ann@example.com,+43 660 0100,2,199.99,50`,
    `B-2,double-room,${day(2)},${day(3)},Sample Bo,,,,,`,
  );
  expect(await ok(send(file, { dry_run: true }))).toMatchObject({ created: 2, dry_run: true });
  expect(await orders()).toEqual([]);
  expect(await imported(file)).toEqual(counts(2, 0, 0));

  expect(await orders()).toMatchObject([
    {
      ...{ status: 'confirmed', name: 'Sample Ann', email: 'ann@example.com', phone: '+43 660 0100' },
      ...{
        total: 19999,
        tax_total: 1818,
        paid: 5000,
        balance: 14999,
        staff_note: expect.stringContaining('0042'),
      },
      items: [{ guests: 2, from: `${day(1)}T14:00:00.000Z`, until: `${day(3)}T10:00:00.000Z` }],
    },
    { total: 11000, paid: 0 },
  ]);
  expect(await imported(file)).toEqual(counts(0, 0, 2));
  expect(warningsIn(await ok(send(file.replace('199.99', '150'))))).toEqual([[2, 'differs']]);
  expect(await mailOf(shop, smtp).log()).toEqual([]);
});

test('an imported stay can be extended', async () => {
  await doubles(1);
  await imported(csv('product,from,until,total', `Double room,${day(1)},${day(3)},150`));
  const [order] = await orders();
  expect((await desk.change(order, { until: day(4) })).total).toBeGreaterThan(15000);
});

test('rows that do not fit are named, with all other faults, and none goes in', async () => {
  await doubles(1);
  await createRoom(shop, { name: 'Twin' });
  await createRoom(shop, { name: 'twin' });
  const file = stays(
    ['A', 'DBL', 1, 4],
    ['B', 'DBL', 3, 5],
    ['C', 'Suite', 1, 2],
    ['A', 'DBL', 8, 9],
    ['D', 'DBL', 12, 11],
    ['E', 'TWIN', 1, 2],
  );

  expect(await faultsOf(`${file}F,DBL,2001-01-01,2001-01-02\nG,DBL,,${day(2)}\n`)).toEqual([
    fault(3, 'product', 'Double room has 0 free'),
    fault(4, 'product', '"Suite"'),
    fault(5, 'reference', 'Row 2 has the reference'),
    fault(6, 'until', ''),
    fault(7, 'product', 'Several products'),
    fault(8, expect.any(String), ''),
    fault(9, 'from', 'is required'),
  ]);
  expect(await faultsOf(csv('product,from,until,total,paid', `DBL,${day(1)},${day(2)},80,80.01`))).toEqual([
    fault(2, 'paid', 'at most the total'),
  ]);
  expect(await orders()).toEqual([]);
});

test('a row that names a room is pinned to it, and the others go around it', async () => {
  const { items } = await doubles(2, { reassign: false });
  await imported(stays(['A', 'DBL', 1, 4], ['B', 'room 101', 3, 5]));
  expect((await orders()).map((order) => [order.items[0].name, ...roomsOf(order)])).toEqual([
    ['Double room', items[0].id],
    ['Double room', items[1].id],
  ]);
});

test('stays in any order fit into as many rooms as their fullest night takes', async () => {
  const [wanted] = fc.sample(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 18 }), fc.integer({ min: 1, max: 7 })), {
      minLength: 40,
      maxLength: 40,
    }),
    1,
  );
  const peak = Math.max(
    ...wanted.map(
      ([night]) => wanted.filter(([from, nights]) => from <= night && night < from + nights).length,
    ),
  );
  await doubles(peak);
  const file = csv(
    'room type,arrival,nights',
    ...wanted.map(([from, nights]) => `DBL,${day(from)},${nights}`),
  );

  expect([await imported(file), await imported(file)]).toEqual([counts(40, 0, 0), counts(0, 0, 40)]);
});

test.each([
  [
    'a German list',
    () => csv('Buchungsnummer;Zimmer;Anreise;Abreise;Gesamtpreis', 'A;DBL;03.01.2131;05.01.2131;1.234,50'),
  ],
  [
    'dates with a time of midnight',
    () => csv('reference,product,from,until,total', 'A,DBL,2131-01-03 00:00:00,2131-01-05 00:00:00,1234.5'),
  ],
  [
    'a workbook',
    () =>
      workbook({
        Stays: [
          ['product', 'check-in', 'check-out', 'total'],
          ['DBL', [serialOf('2131-01-03T00:00'), 14], [serialOf('2131-01-05T00:00'), 22], 1234.5],
        ],
      }),
  ],
])('%s is read by the same reader', async (_, file) => {
  await doubles(1);
  await imported(await file());
  expect(await orders()).toMatchObject([
    { total: 123450, items: [{ from: '2131-01-03T14:00:00.000Z', units: 2 }] },
  ]);
});

test("a rental's list has a date with times, a quantity, and its names and guests in parts", async () => {
  await createRoom(shop, { name: 'Bike', stock: 5, booking: { unit: 'hour' } });
  const list = (total) =>
    csv(
      'Item,Qty,Date,Start,End,First name,Last name,Adults,Children,Email,Total',
      `Bike,3,${day(1)},9:00,1:00 PM,Sample,Ann,2,2,n/a,${total}`,
    );
  expect(await faultsOf(list(10))).toEqual([fault(2, 'Total', 'divide evenly')]);
  expect(warningsIn(await ok(send(list(36))))).toEqual([[2, 'left_out']]);

  expect(await orders()).toMatchObject([
    {
      ...{ name: 'Sample Ann', email: '', total: 3600 },
      items: [{ quantity: 3, guests: 2, from: `${day(1)}T08:00:00.000Z`, until: `${day(1)}T12:00:00.000Z` }],
    },
  ]);
  expect(warningsIn(await ok(send(stays(['A', 'Bike', 2, 3]))))).toEqual([[2, 'changed']]);
});

test("a reference that another guest's booking has is a fault, and a mended name is none", async () => {
  await doubles(2);
  const list = (name) => csv('reference,product,from,until,name', `1,DBL,${day(1)},${day(2)},${name}`);
  await imported(list('Ann Sample'));

  expect(await faultsOf(list('Bo Example'))).toEqual([fault(2, 'reference', 'for "Ann Sample"')]);
  expect(warningsIn(await ok(send(list('Anne Sample'))))).toEqual([[2, 'differs']]);
});

test('what could book the wrong thing is asked about', async () => {
  await doubles(1);
  expect(await faultsOf(csv('product,from,until', 'DBL,03/04/2131,05/04/2131'))).toContainEqual(
    fault(2, 'from', '--date-order'),
  );
  expect(
    await faultsOf(csv('product,from,until,nights', 'DBL,03/04/2131,05/04/2131,2'), { date_order: 'mdy' }),
  ).toEqual([fault(2, 'nights', 'must agree')]);
  expect(await faultsOf(csv('product,from', `DBL,${day(1)}`))).toEqual([
    fault(1, null, 'no column for until'),
  ]);

  expect(await faultsOf(stays(['A', '101', 1, 2]))).toEqual([fault(2, 'product', 'If it is "Room 101"')]);
  expect(await faultsOf(csv('product,from,until,Anzahlung', `DBL,${day(1)},${day(2)},5`))).toEqual([
    fault(1, 'Anzahlung', 'map it to paid'),
  ]);

  const withStatus = csv('product,from,until,Status', `DBL,${day(1)},${day(2)},cancelled`);
  const [[, , advice]] = await faultsOf(withStatus);
  expect([advice.includes('delete the cancelled ones'), advice.includes('--ignore-unknown')]).toEqual([
    true,
    false,
  ]);
  expect(warningsIn(await ok(send(withStatus, { ignore_unknown: true, dry_run: true })))).toEqual([
    [1, 'left_out'],
  ]);
});

test('of two imports of one file and a guest, all at once, no room goes twice and no row comes twice', async () => {
  const pool = await doubles(2);
  const file = stays(['A', 'DBL', 1, 3], ['B', 'DBL', 2, 4]);
  const buy = async () => {
    const cart = await shop.guest.post('/api/carts', { items: [item(pool, days(2, 3))] });
    return cart.status === 201 && ok(checkOut(shop.guest, cart.body));
  };
  const [first, second, bought] = await Promise.all([send(file), send(file), buy()]);

  expect([first.body.created + second.body.created, (await orders()).length]).toEqual(
    bought ? [0, 1] : [2, 2],
  );
});

test('the command reports, and exits with 1 on a row that does not fit', async () => {
  await doubles(1);
  const run = (file, ...options) => shop.cli(['bookings:import', saved('stays.csv', file), ...options]);
  expect(await run(stays(['A', 'DBL', 1, 3]), '--dry-run')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nothing was saved'),
  });
  expect(await run(stays(['A', 'DBL', 1, 3]))).toMatchObject({
    code: 0,
    stdout: '1 created, 0 imported before.\n',
  });
  expect(await run(stays(['B', 'DBL', 2, 3]))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Row 2, column product: Double room has 0 free'),
  });
  expect(await orders()).toMatchObject([{ history: [{ user_id: null }] }]);
});
