// The shop's state after the run, against what its clients were told.
import { isDeepStrictEqual } from 'node:util';
import { until } from './patience.js';
import { sha256 } from './uploading.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** All but a line's room, which the pool may change. */
const termsOf = ({ number, status, payment_status, total, items }) => ({
  ...{ number, status, payment_status, total },
  items: items.map(({ meta, ...line }) => line),
});

async function ordersAreAsAcknowledged({ api, journal }) {
  const stored = new Map((await api.list('/api/orders')).map((order) => [order.id, termsOf(order)]));
  for (const [id, order] of journal.orders) {
    journal.expect(
      isDeepStrictEqual(stored.get(id), termsOf(order)),
      `The order ${id} is ${stored.has(id) ? 'not as it was acknowledged' : 'lost'}.`,
    );
    stored.delete(id);
  }
  // Every checkout was repeated until it was answered.
  for (const id of stored.keys()) journal.findings.push(`Nobody was told of the order ${id}.`);
}

/** Counted from the orders alone, and so not by the code that keeps the stock. */
async function nothingIsOversold({ api, journal, shelves: { mug } }) {
  const orders = (await api.list('/api/orders')).filter(({ status }) => status !== 'cancelled');
  const nights = new Set();
  let mugsLeft = mug.stock + journal.restockedMugs;
  for (const line of orders.flatMap(({ items }) => items)) {
    if (line.product_id === mug.id) {
      mugsLeft -= line.quantity;
      continue;
    }
    const [room = line.product_id] = line.meta.claimed_single_items;
    for (let time = Date.parse(line.from); time < Date.parse(line.until); time += DAY_MS) {
      const night = `${room} on ${new Date(time).toISOString().slice(0, 10)}`;
      journal.expect(!nights.has(night), `Two orders have the room ${night}.`);
      nights.add(night);
    }
  }
  const { stock } = await api.get(`/api/products/${mug.id}`);
  journal.expect(stock === mugsLeft, `${stock} mugs are in stock, but the orders leave ${mugsLeft}.`);
}

async function filesAreAsAcknowledged({ api, journal }) {
  for (const [id, { checksum, isDeleted }] of journal.files) {
    const bytes = await api.get(`/api/files/${id}`, { refusals: ['file_not_found'] });
    if (isDeleted) journal.expect(!bytes, `The deleted file ${id} is still served.`);
    else journal.expect(bytes && sha256(bytes) === checksum, `The file ${id} is lost or changed.`);
  }
}

async function auditsAreClean({ site, journal }) {
  const [{ findings }, { faults }] = await Promise.all([
    site.cli('stock:audit', '--json'),
    site.cli('files:verify', '--json'),
  ]);
  for (const { message } of findings) journal.findings.push(`stock:audit: ${message}`);
  for (const { fault, id } of faults) journal.findings.push(`files:verify: ${id} is ${fault}.`);
}

async function everyEventIsDelivered({ site, journal }) {
  const due = [
    ...[...journal.orders.values()].flatMap(({ id, status }) =>
      ['created', ...(status === 'cancelled' ? [status] : [])].map((event) => `order.${event} ${id}`),
    ),
    ...[...journal.files].flatMap(([id, { isDeleted }]) =>
      ['created', ...(isDeleted ? ['deleted'] : [])].map((event) => `file.${event} ${id}`),
    ),
  ];
  await until('every webhook has arrived', () => due.every((event) => site.delivered.has(event)));
}

export const LOSS_CHECKS = [
  auditsAreClean,
  ordersAreAsAcknowledged,
  nothingIsOversold,
  filesAreAsAcknowledged,
  everyEventIsDelivered,
];
