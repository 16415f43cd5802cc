// Random days at a front desk, beside a ledger that shares no code with Holdfast.
import fc from 'fast-check';
import { item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { deskOf, nights, NOON_ZONE, today } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';
import {
  changeProduct,
  createGoods,
  createPool,
  createRoom,
  expectCleanAudit,
  NIGHTLY,
  query,
} from '../support/stock.js';
import { moneyOf } from '../support/terms.js';

const [RUNS, STEPS, MUGS] = [4, 110, 12];

const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE });
const [orders, desk] = [ordersOf(shop), deskOf(shop)];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const done = new Map();

/** One order's money. */
class Ledger {
  paid = 0;
  refunded = 0;
  goodwill = 0;

  constructor(order) {
    Object.assign(this, { order, price: order.total });
  }

  get balance() {
    const held = this.paid - this.refunded;
    if (!this.isCancelled) return Math.max(0, this.price - this.goodwill) - held;
    return held >= this.price ? this.price - held : Math.max(0, this.price - held - this.goodwill);
  }

  refund(amount) {
    this.goodwill += Math.max(0, amount - Math.max(0, -this.balance));
    this.refunded += amount;
  }
}

const pick = (list, number) => list[number % list.length];

function stayFrom({ a, b }) {
  const first = (a % 6) - 2;
  return nights(first, Math.max(1, first + 1 + (b % 4)));
}

function lineFrom({ pool, cabin, mug }, dice) {
  const product = pick([pool, pool, cabin, mug], dice.c);
  return item(product, {
    quantity: dice.a % 5 === 0 ? 2 : 1,
    guests: 1 + (dice.b % 3),
    ...(product !== mug && stayFrom(dice)),
  });
}

async function amend(ledger, changes) {
  const answer = await desk.requestAmendment(ledger.order, changes);
  if (answer.status === 200) ledger.price = answer.body.total;
  return answer;
}

/** Each gives the shop's answer. Those that take a ledger need an order to work on. */
const MOVES = {
  async order(world, dice) {
    const answer = await desk.requestOrder([lineFrom(world, dice)]);
    if (answer.status === 201) world.ledgers.push(new Ledger(answer.body));
    return answer;
  },
  add: (world, dice, ledger) => amend(ledger, [lineFrom(world, dice)]),
  change(world, dice, ledger) {
    const line = pick(ledger.order.items, dice.c);
    const dated = line.from
      ? [stayFrom(dice), { until: stayFrom(dice).until }, { until: today(4) }, { product_id: world.cabin.id }]
      : [];
    const change = pick(
      [{ quantity: dice.a % 4 }, { guests: 1 + (dice.a % 3) }, { price: dice.a }, ...dated],
      dice.b + dice.c,
    );
    return amend(ledger, [{ item_id: line.id, ...change }]);
  },
  async restate(_world, _dice, ledger) {
    const same = ledger.order.items.map(({ id, product_id, quantity, guests, price, from, until }) => ({
      item_id: id,
      product_id,
      quantity,
      guests,
      price,
      ...(from && { from, until }),
    }));
    const answer = await amend(ledger, same);
    if (ledger.order.status === 'confirmed') expect(moneyOf(answer.body)).toEqual(moneyOf(ledger.order));
    return answer;
  },
  async pay(_world, { a }, ledger) {
    const amount = a % 2 ? a * 20 : undefined;
    const answer = await orders.request(ledger.order, 'pay', { amount });
    expect(answer.status).toBe(ledger.balance >= (amount ?? 1) ? 200 : 409);
    if (answer.status === 200) ledger.paid += amount ?? ledger.balance;
    return answer;
  },
  async refund(_world, { a }, ledger) {
    const amount = 1 + a * 9;
    const answer = await orders.request(ledger.order, 'refunds', { amount });
    expect(answer.status).toBe(amount <= ledger.paid - ledger.refunded ? 201 : 409);
    if (answer.status === 201) ledger.refund(amount);
    return answer;
  },
  async cancel(_world, { a, b }, ledger) {
    const [fee, refund] = [Math.min(ledger.order.total, (a % 2) * a * 5), b % 2 === 0];
    const answer = await orders.request(ledger.order, 'cancel', { fee, refund });
    if (answer.status !== 200) return answer;
    Object.assign(ledger, { price: fee, isCancelled: true });
    if (refund) ledger.refund(Math.max(0, -ledger.balance));
    return answer;
  },
  ...Object.fromEntries(
    ['check-in', 'check-out', 'no-show', 'undo'].map((action) => [
      action,
      (world, { a }) => desk.requestAction(pick(world.bookings, a) ?? world.mug, action),
    ]),
  ),
  move: ({ bookings, pool, mug }, { a, b, c }) =>
    shop.admin.patch(`/api/claims/${(pick(bookings, a) ?? mug).id}`, {
      product_id: pick(pool.items, b).id,
      from: today(c % 3),
    }),
  reprice: ({ pool, cabin, mug }, { a, b }) =>
    shop.admin.patch(`/api/products/${pick([pool, cabin, mug], b).id}`, { price: 3000 + a * 7 }),
};

const OFTEN = ['order', 'order', 'change', 'change', 'change', 'pay', 'check-in'];
const step = fc.record({
  move: fc.constantFrom(...Object.keys(MOVES), ...OFTEN),
  whose: fc.nat(999),
  a: fc.nat(999),
  b: fc.nat(999),
  c: fc.nat(999),
});

async function newWorld() {
  const pool = await createPool(
    shop,
    { price: 7001, reassign: true, booking: { ...NIGHTLY, buffer_minutes: 60 } },
    [{}, {}, {}, {}],
  );
  const [cabin, mug] = [
    await createRoom(shop, { price: 4999, stock: 3 }),
    await createGoods(shop, { price: 333, stock: MUGS }),
  ];
  await ok(
    shop.admin.post(`/api/products/${pool.id}/fees`, {
      name: 'City tax',
      amount: 151,
      per_unit: true,
      per_guest: true,
    }),
  );
  return { pool, cabin, mug, ledgers: [], bookings: [] };
}

function expectNoOverbooking({ bookings, pool, cabin }) {
  const now = new Date().toISOString();
  for (const { id, stock } of [...pool.items, cabin]) {
    const live = bookings.filter(
      (it) =>
        (it.single_item ?? it.product).id === id &&
        it.until > now &&
        !['no_show', 'checked_out'].includes(it.status),
    );
    for (const { from } of live)
      expect(
        sum(live.filter((it) => it.from <= from && from < it.until).map(({ quantity }) => quantity)),
      ).toBeLessThanOrEqual(stock);
  }
}

/** Each unit of a confirmed line has a booking up to the line's end. */
function expectBooked({ bookings }, { status, items }) {
  for (const line of items.filter(({ until }) => until)) {
    const last = bookings.filter((it) => it.order_item_id === line.id && it.booked_until === line.until);
    expect(sum(last.map(({ quantity }) => quantity))).toBe(status === 'confirmed' ? line.quantity : 0);
  }
}

async function take(world, { move, whose, ...dice }) {
  const ledger = pick(world.ledgers.slice(-5), whose);
  const name = ledger ? move : 'order';
  const before = await desk.allClaims();

  const { status, body } = await MOVES[name](world, dice, ledger);

  expect([200, 201, 404, 409, 422]).toContain(status);
  if (status >= 400) expect([body.code, await desk.allClaims()]).toEqual([body.code, before]);
  else done.set(name, (done.get(name) ?? 0) + 1);
  world.bookings = (
    await Promise.all([world.pool, world.cabin].map(({ id }) => desk.bookings({ product_id: id })))
  ).flat();
  expectNoOverbooking(world);
  if (!ledger) return;
  const order = (ledger.order = await orders.read(ledger.order));
  expect(order).toMatchObject({ balance: ledger.balance, paid: ledger.paid, refunded: ledger.refunded });
  const owing = await ok(shop.admin.get(`/api/orders${query({ number: order.number, has_balance: true })}`));
  expect(owing.data.length).toBe(ledger.balance > 0 ? 1 : 0);
  expect(order.total).toBe(sum(order.items.map(({ total }) => total)));
  expectBooked(world, order);
}

test("whatever staff do, nothing is overbooked, each balance is its ledger's, and the reports agree with the orders", async () => {
  const create = (path, body) => ok(shop.admin.post(path, body));
  await create('/api/tax-rates', { name: 'Tax', percent: 9.975 });
  await create('/api/discounts', { name: 'Sale', type: 'percent', value: 12.5 });
  await create('/api/discounts', { name: 'Voucher', type: 'amount', value: 101 });
  const all = [];

  for (const steps of fc.sample(fc.noBias(fc.array(step, { minLength: STEPS, maxLength: STEPS })), RUNS)) {
    const world = await newWorld();
    for (const each of steps) await take(world, each);
    const placed = await Promise.all(world.ledgers.map(({ order }) => orders.read(order)));
    const mugs = placed.flatMap(({ status, items }) =>
      status === 'confirmed' ? items.filter(({ from }) => !from) : [],
    );
    expect((await changeProduct(shop, world.mug, {})).stock).toBe(
      MUGS - sum(mugs.map(({ quantity }) => quantity)),
    );
    await expectCleanAudit(shop);
    all.push(...placed);
  }

  expect([...done.keys()].sort()).toEqual(Object.keys(MOVES).sort());
  const sold = all.filter(({ status }) => status === 'confirmed');
  const total = (rows, read) => sum(rows.map(read));
  const report = async (name, fields) =>
    (await ok(shop.admin.get(`/api/reports/${name}${query({ ...nights(-5, 20), ...fields })}`))).data;
  const expected = {
    net: total(sold, (it) => it.total - it.tax_total),
    tax: total(sold, (it) => it.tax_total),
    discounts: total(sold, (it) => it.discount_total),
    cancellation_fees: total(all, (it) => it.cancellation_fee),
    paid: total(all, (it) => it.paid),
    refunded: total(all, (it) => it.refunded),
  };
  expect(await report('sales')).toMatchObject([{ ...expected, orders: sold.length }]);
  const byProduct = await report('sales', { by: 'product' });
  for (const [column, amount] of Object.entries(expected))
    expect([column, total(byProduct, (row) => row[column])]).toEqual([column, amount]);
  expect(await report('taxes')).toMatchObject([{ base: expected.net, tax: expected.tax }]);
  const stays = sold.flatMap(({ items }) => items.filter(({ from }) => from));
  expect(total(await report('occupancy'), (row) => row.revenue)).toBe(
    total(stays, (line) => line.subtotal - line.discount),
  );
}, 240_000);
