// The errands in which staff change stock with no order, while guests want the same.
import { randomUUID } from 'node:crypto';
import { buy, stay } from './shopping.js';

const periodOf = ({ from, until }) => ({ from, until });

/** One room is closed and the pool is claimed by hand, as two guests book it. Then both are given back. */
async function closeAndClaim(run) {
  const { api, journal, shelves } = run;
  const [{ pool, rooms }, start] = [shelves, shelves.freshWeek()];
  const wanted = stay(pool, start, start + 3);
  const [blackouts, period] = [`/api/products/${rooms[0].id}/blackouts`, periodOf(wanted)];
  const [blackout, claims, ...orders] = await Promise.all([
    api.post(blackouts, period, { refusals: ['stock_claimed'] }),
    api.post(
      `/api/products/${pool.id}/claims`,
      { quantity: 1, ...period },
      { refusals: ['not_enough_stock'] },
    ),
    buy(run, [wanted]),
    buy(run, [wanted]),
  ]);
  const takers = [blackout, claims, ...orders].filter(Boolean).length;
  journal.expect(takers <= rooms.length, `${takers} have taken ${rooms.length} rooms on ${period.from}.`);

  if (blackout) await api.delete(`${blackouts}/${blackout.id}`, { refusals: ['blackout_not_found'] });
  if (claims) await api.delete(`/api/claims/${claims.data[0].id}`, { refusals: ['claim_not_live'] });
  await api.post(`/api/products/${pool.id}/release-holds`, period);
  journal.count('closures and claims');
}

/** An import sets a level, and two people write off what only one of them can. */
async function takeStock({ api, journal }) {
  const sku = randomUUID();
  const { id } = await api.post('/api/products', { name: 'Plate', sku, stock: 1 });
  await api.post('/api/products/import', Buffer.from(`sku,stock\n${sku},5\n`));
  const writeOff = () =>
    api.post(
      `/api/products/${id}/stock`,
      { type: 'decrease', quantity: 3 },
      { refusals: ['not_enough_stock'] },
    );
  await Promise.all([writeOff(), writeOff()]);
  const { stock } = await api.get(`/api/products/${id}`);
  journal.expect(stock === 2, `${stock} of the plates ${sku} are left, and not 2.`);
  journal.count('stocktakings');
}

/** A room gets times for checking in and out, which move its stays, while another is claimed. */
async function changeTimes({ api, journal }) {
  const room = await api.post('/api/products', { name: 'Loft', type: 'booking', stock: 1 });
  const path = `/api/products/${room.id}`;
  const claim = (first) =>
    api.post(`${path}/claims`, { quantity: 1, ...periodOf(stay(room, first, first + 2)) });
  await claim(1);
  await Promise.all([api.patch(path, { booking: { check_in: '15:00', check_out: '11:00' } }), claim(3)]);
  const starts = (await api.get(`/api/claims?product_id=${room.id}`)).data.map(({ from }) =>
    from.slice(11, 16),
  );
  journal.expect(
    starts.join() === '15:00,15:00',
    `The stays in ${room.id} start at ${starts.join(' and ')}.`,
  );
  journal.count('changes of times');
}

/** Two sheds are full on alternate days, so a group gets one only if it is cleared first, in a transaction of its own. */
async function clearAShed({ api, journal }) {
  const BIKES = 100;
  const shed = () => api.post('/api/products', { name: 'Shed', type: 'booking', stock: BIKES });
  const product_ids = [(await shed()).id, (await shed()).id];
  const pool = await api.post('/api/products', { name: 'Bikes', type: 'pool', reassign: true });
  await api.post(`/api/products/${pool.id}/relations`, { type: 'single', product_ids });
  const claim = (from, until) =>
    api.post(`/api/products/${pool.id}/claims`, { quantity: BIKES, ...periodOf(stay(pool, from, until)) });
  const closed = await Promise.all(
    [1, 3, 5].map((day) =>
      api.post(`/api/products/${product_ids[0]}/blackouts`, periodOf(stay(pool, day, day + 1))),
    ),
  );
  for (const day of [1, 2, 3, 4, 5]) await claim(day, day + 1);
  for (const { id } of closed) {
    await api.delete(`/api/products/${product_ids[0]}/blackouts/${id}`, { refusals: ['blackout_not_found'] });
  }

  const { data } = await claim(1, 6);
  journal.expect(data.length === BIKES, `A group has ${data.length} of the bikes ${pool.id}.`);
  journal.count('large bookings');
}

export const BACK_OFFICE = [closeAndClaim, takeStock, changeTimes, clearAShed];
