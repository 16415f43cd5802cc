import fc from 'fast-check';
import { rearrange } from './rearrangement.js';
import { Timeline } from './timeline.js';

const HORIZON = 14;
const times = Array.from({ length: HORIZON + 8 }, (_, instant) => instant);
const covers = ({ from, until }, instant) => from <= instant && instant < until;

const emptyRow = () => ({ stock: 1, claims: [], closures: [], pieces: new Timeline() });

/** Makes room for one unit on any of the rows, which have nothing fixed. */
const bookOne = (rows, busy) =>
  rearrange({ rows, busy, placed: [], missing: 1, tiers: [rows], isOpenField: true, share: 1 });

/** Whether a row can take these periods, instant by instant. */
const fits = (row, periods) =>
  times.every((instant) => {
    const used = [...row.claims, ...periods].filter((period) => covers(period, instant)).length;
    return used <= (row.closures.some((closure) => covers(closure, instant)) ? 0 : row.stock);
  });

/** Tries every piece on every row that it may be on. */
function anyArrangement(rows, pieces, placed = rows.map(() => [])) {
  if (pieces.length === 0) return true;
  return pieces[0].choices().some((row) => {
    const index = rows.indexOf(row);
    const next = placed.with(index, [...placed[index], pieces[0]]);
    return fits(row, next[index]) && anyArrangement(rows, pieces.slice(1), next);
  });
}

const period = (longest) =>
  fc
    .tuple(fc.nat(HORIZON - 1), fc.integer({ min: 1, max: longest }))
    .map(([from, length]) => ({ from, until: from + length }));

const smallPool = fc.record({
  items: fc.array(fc.record({ stock: fc.constantFrom(1, 1, 1, 2), tier: fc.constantFrom(0, 0, 0, 1) }), {
    minLength: 2,
    maxLength: 4,
  }),
  bookings: fc.array(
    fc.record({
      when: period(4),
      item: fc.nat(),
      // A seasonal rate can make items of different tiers cost the same for one claim's period.
      kind: fc.constantFrom('tier', 'tier', 'tier', 'tier', 'tier', 'any', 'any', 'pinned', 'blackout'),
    }),
    { minLength: 5, maxLength: 11 },
  ),
  busy: period(7),
  quantity: fc.integer({ min: 1, max: 3 }),
});

/** Books what fits, as a pool with no reassignment would have. */
function build({ items, bookings, busy, quantity }) {
  const rows = items.map((item) => ({ ...emptyRow(), ...item }));
  for (const { when, item, kind } of bookings) {
    const row = rows[item % rows.length];
    if (kind === 'blackout') {
      if (fits({ ...row, closures: [when] }, row.pieces)) row.closures.push(when);
    } else if (fits(row, [...row.pieces, when])) {
      const choices = rows.filter(({ tier }) => kind === 'any' || tier === row.tier);
      if (kind === 'pinned') row.claims.push({ ...when, quantity: 1 });
      else row.pieces.add({ ...when, quantity: 1, choices: () => choices });
    }
  }
  const placed = [];
  for (const row of rows) {
    const alreadyOn = () => placed.filter((other) => other === row).map(() => busy);
    while (placed.length < quantity && fits(row, [...row.pieces, ...alreadyOn(), busy])) placed.push(row);
  }
  const tiers = [0, 1]
    .map((tier) => rows.filter((row) => row.tier === tier))
    .filter((tier) => tier.length > 0);
  return {
    rows,
    busy,
    placed,
    missing: quantity - placed.length,
    tiers,
    isOpenField: false,
    share: 1,
  };
}

test('a small pool finds room for exactly as many as brute force does, and breaks no rule', async () => {
  let rearranged = 0;
  await fc.assert(
    fc.asyncProperty(smallPool, async (pool) => {
      const request = build(pool);
      const { rows, busy, placed } = request;
      const origins = new Map(rows.flatMap((row) => [...row.pieces].map((piece) => [piece, row])));
      const newcomers = (count) => Array.from({ length: count }, () => ({ ...busy, choices: () => rows }));

      const { units, moves } = await rearrange(request);

      if (units.length < pool.quantity)
        expect(anyArrangement(rows, [...newcomers(units.length + 1), ...origins.keys()])).toBe(false);
      if (units.length === placed.length) expect(moves.size).toBe(0);
      for (const [piece, row] of moves) expect(piece.choices()).toContain(row);
      for (const row of rows) {
        const old = [...origins]
          .filter(([piece, origin]) => (moves.get(piece) ?? origin) === row)
          .map(([piece]) => piece);
        expect(fits(row, [...old, ...units.filter((unit) => unit === row).map(() => busy)])).toBe(true);
      }
      if (moves.size > 0) rearranged++;
    }),
    { numRuns: 2000 },
  );
  expect(rearranged).toBeGreaterThan(100);
});

test('a large pool with nothing fixed takes a booking whenever every instant has a unit free', async () => {
  const booking = fc.record({ from: fc.nat(90), length: fc.integer({ min: 1, max: 9 }) });
  await fc.assert(
    fc.asyncProperty(fc.array(booking, { minLength: 700, maxLength: 700 }), async (bookings) => {
      const rows = Array.from({ length: 25 }, emptyRow);
      const accepted = [];
      for (const { from, length } of bookings) {
        const busy = { from, until: from + length };
        const nights = Array.from({ length }, (_, night) => from + night);
        if (nights.some((night) => accepted.filter((other) => covers(other, night)).length === rows.length))
          continue;

        const { units } = await bookOne(rows, busy);

        expect(units).toHaveLength(1);
        accepted.push(busy);
      }
      const sorted = rows.map(({ pieces }) => [...pieces].sort((a, b) => a.from - b.from));
      expect(sorted.flat()).toHaveLength(accepted.length);
      expect(
        sorted.flatMap((pieces) =>
          pieces.slice(1).filter((piece, index) => piece.from < pieces[index].until),
        ),
      ).toEqual([]);
    }),
    { numRuns: 2 },
  );
});

test('one move is preferred to three', async () => {
  const rows = [0, 1].map(emptyRow);
  const piece = (from, until) => ({ from, until, quantity: 1, choices: () => rows });
  const early = piece(0, 2);
  rows[0].pieces.add(early);
  for (const night of [3, 4, 5]) rows[1].pieces.add(piece(night, night + 1));

  const { units, moves } = await bookOne(rows, { from: 1, until: 7 });

  expect(units).toEqual([rows[0]]);
  expect([...moves]).toEqual([[early, rows[1]]]);
});

test('other work goes on during a long search, and a short one is not interrupted', async () => {
  async function turnsDuring(nights) {
    // Each room is taken every other night, so one stay takes a move for every two of its nights.
    const rows = Array.from({ length: 200 }, emptyRow);
    for (const [room, row] of rows.entries()) {
      for (let night = room % 2; night < nights; night += 2)
        row.pieces.add({ from: night, until: night + 1, quantity: 1, choices: () => rows });
    }
    let turns = 0;
    let next = setImmediate(function count() {
      turns++;
      next = setImmediate(count);
    });
    const busy = { from: 0, until: nights };
    const { moves } = await bookOne(rows, busy);
    clearImmediate(next);
    expect(moves.size).toBe(nights / 2);
    return turns;
  }

  expect(await turnsDuring(4)).toBe(0);
  expect(await turnsDuring(600)).toBeGreaterThanOrEqual(6);
});
