import fc from 'fast-check';
import { Arrangement } from './arrangement.js';
import { Pacer } from './pacer.js';
import { rearrange } from './rearrangement.js';
import { Timeline } from './timeline.js';
import { WeightedSearch } from './weighted-search.js';

const HORIZON = 14;
const times = Array.from({ length: HORIZON + 8 }, (_, instant) => instant);
const covers = ({ from, until }, instant) => from <= instant && instant < until;

const emptyItem = () => ({ stock: 1, claims: [], closures: [], movables: new Timeline() });

/** Makes room for one unit on any of the items, which have nothing fixed. */
const bookOne = (items, busy) =>
  rearrange({ items, busy, placed: [], missing: 1, tiers: [items], isOpenGroup: true, share: 1 });

/** Whether an item can take these periods, instant by instant. */
const fits = (item, periods) =>
  times.every((instant) => {
    const used = [...item.claims, ...periods].filter((period) => covers(period, instant)).length;
    return used <= (item.closures.some((closure) => covers(closure, instant)) ? 0 : item.stock);
  });

/** Tries every claim on every item that it may be on. */
function anyArrangement(items, movables, placed = items.map(() => [])) {
  if (movables.length === 0) return true;
  return movables[0].choices().some((item) => {
    const index = items.indexOf(item);
    const next = placed.with(index, [...placed[index], movables[0]]);
    return fits(item, next[index]) && anyArrangement(items, movables.slice(1), next);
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
function build({ items: drawn, bookings, busy, quantity }) {
  const items = drawn.map((item) => ({ ...emptyItem(), ...item }));
  for (const { when, item: index, kind } of bookings) {
    const item = items[index % items.length];
    if (kind === 'blackout') {
      if (fits({ ...item, closures: [when] }, item.movables)) item.closures.push(when);
    } else if (fits(item, [...item.movables, when])) {
      const choices = items.filter(({ tier }) => kind === 'any' || tier === item.tier);
      if (kind === 'pinned') item.claims.push({ ...when, quantity: 1 });
      else item.movables.add({ ...when, quantity: 1, choices: () => choices });
    }
  }
  const placed = [];
  for (const item of items) {
    const alreadyOn = () => placed.filter((other) => other === item).map(() => busy);
    while (placed.length < quantity && fits(item, [...item.movables, ...alreadyOn(), busy]))
      placed.push(item);
  }
  const tiers = [0, 1]
    .map((tier) => items.filter((item) => item.tier === tier))
    .filter((tier) => tier.length > 0);
  return {
    items,
    busy,
    placed,
    missing: quantity - placed.length,
    tiers,
    isOpenGroup: false,
    share: 1,
  };
}

test('a small pool finds room for exactly as many as brute force does, and breaks no rule', async () => {
  let rearranged = 0;
  await fc.assert(
    fc.asyncProperty(smallPool, async (pool) => {
      const request = build(pool);
      const { items, busy, placed } = request;
      const origins = new Map(items.flatMap((item) => [...item.movables].map((claim) => [claim, item])));
      const newcomers = (count) => Array.from({ length: count }, () => ({ ...busy, choices: () => items }));

      const { units, moves } = await rearrange(request);

      if (units.length < pool.quantity)
        expect(anyArrangement(items, [...newcomers(units.length + 1), ...origins.keys()])).toBe(false);
      if (units.length === placed.length) expect(moves.size).toBe(0);
      for (const [claim, item] of moves) expect(claim.choices()).toContain(item);
      for (const item of items) {
        const old = [...origins]
          .filter(([claim, origin]) => (moves.get(claim) ?? origin) === item)
          .map(([claim]) => claim);
        expect(fits(item, [...old, ...units.filter((unit) => unit === item).map(() => busy)])).toBe(true);
      }
      if (moves.size > 0) rearranged++;
    }),
    { numRuns: 2000 },
  );
  expect(rearranged).toBeGreaterThan(100);
});

// The other searches settle a small pool before this one gets to it.
test('the weighted search breaks no rule, and moves nothing if it fails', async () => {
  const outcomes = { moved: 0, failed: 0 };
  await fc.assert(
    fc.asyncProperty(smallPool, async (pool) => {
      const { items, busy } = build(pool);
      const claims = items.flatMap(({ movables }) => [...movables]);
      const [arrangement, newcomer] = [
        new Arrangement(items),
        { ...busy, quantity: 1, choices: () => items },
      ];

      const isPlaced = await new WeightedSearch(arrangement, new Pacer(), 1000).place(newcomer);

      const { size } = arrangement.movesSince(0);
      expect([arrangement.itemOf(newcomer) !== undefined, isPlaced || size === 0]).toEqual([isPlaced, true]);
      for (const claim of claims) expect(claim.choices()).toContain(arrangement.itemOf(claim));
      for (const item of items) expect(fits(item, item.movables)).toBe(true);
      if (size > 0 || !isPlaced) outcomes[isPlaced ? 'moved' : 'failed']++;
    }),
    { numRuns: 1000 },
  );
  expect(Math.min(outcomes.moved, outcomes.failed)).toBeGreaterThan(20);
});

test('a large pool with nothing fixed takes a booking whenever every instant has a unit free', async () => {
  const booking = fc.record({ from: fc.nat(90), length: fc.integer({ min: 1, max: 9 }) });
  await fc.assert(
    fc.asyncProperty(fc.array(booking, { minLength: 700, maxLength: 700 }), async (bookings) => {
      const items = Array.from({ length: 25 }, emptyItem);
      const accepted = [];
      for (const { from, length } of bookings) {
        const busy = { from, until: from + length };
        const nights = Array.from({ length }, (_, night) => from + night);
        if (nights.some((night) => accepted.filter((other) => covers(other, night)).length === items.length))
          continue;

        const { units } = await bookOne(items, busy);

        expect(units).toHaveLength(1);
        accepted.push(busy);
      }
      const sorted = items.map(({ movables }) => [...movables].sort((a, b) => a.from - b.from));
      expect(sorted.flat()).toHaveLength(accepted.length);
      expect(
        sorted.flatMap((movables) =>
          movables.slice(1).filter((claim, index) => claim.from < movables[index].until),
        ),
      ).toEqual([]);
    }),
    { numRuns: 2 },
  );
});

test('a nearly full hotel with a tenth of its stays pinned takes every guest for whom there is an arrangement', async () => {
  const stay = fc.record({
    gap: fc.constantFrom(0, 0, 0, 1),
    length: fc.constantFrom(1, 2, 3, 4, 7, 7, 10, 14),
    turn: fc.nat(),
  });
  const rooms = fc.array(fc.array(stay, { minLength: 9, maxLength: 9 }), { minLength: 40, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(rooms)), async (arrangement) => {
      // The stays are cut from an arrangement, so there is one. The pool learns only where the pinned ones are.
      const items = arrangement.map(emptyItem);
      const guests = arrangement.flatMap((stays, room) => {
        let until = 0;
        return stays.flatMap(({ gap, length, turn }) => {
          const busy = { from: until + gap, until: (until += gap + length) };
          if (turn % 10 === 0) items[room].claims.push({ ...busy, quantity: 1 });
          return turn % 10 === 0 ? [] : { busy, turn };
        });
      });

      for (const { busy } of guests.sort((a, b) => a.turn - b.turn)) {
        const request = { items, busy, placed: [], missing: 1, tiers: [items], isOpenGroup: false, share: 1 };
        expect((await rearrange(request)).units).toHaveLength(1);
      }

      const sorted = items.map(({ claims, movables }) =>
        [...claims, ...movables].sort((a, b) => a.from - b.from),
      );
      expect(sorted.flat()).toHaveLength(40 * 9);
      expect(
        sorted.flatMap((claims) =>
          claims.slice(1).filter((claim, index) => claim.from < claims[index].until),
        ),
      ).toEqual([]);
    }),
    { numRuns: 3 },
  );
});

test('a guest who is already in a room keeps nobody from it after they leave', async () => {
  // Too many moves for the bounded search, so only the sweep can find them.
  const items = [0, 1].map(emptyItem);
  for (const [room, item] of items.entries()) {
    item.claims.push({ from: -2, until: -1, quantity: 1 });
    for (let night = room; night < 120; night += 2)
      item.movables.add({ from: night, until: night + 1, quantity: 1, choices: () => items });
  }

  const { units, moves } = await bookOne(items, { from: 0, until: 120 });

  expect([units.length, moves.size]).toEqual([1, 60]);
});

test('one move is preferred to three', async () => {
  const items = [0, 1].map(emptyItem);
  const claim = (from, until) => ({ from, until, quantity: 1, choices: () => items });
  const early = claim(0, 2);
  items[0].movables.add(early);
  for (const night of [3, 4, 5]) items[1].movables.add(claim(night, night + 1));

  const { units, moves } = await bookOne(items, { from: 1, until: 7 });

  expect(units).toEqual([items[0]]);
  expect([...moves]).toEqual([[early, items[1]]]);
});

test('other work goes on during a long search, and a short one is not interrupted', async () => {
  async function turnsDuring(nights) {
    // Each room is taken every other night, so one stay takes a move for every two of its nights.
    const items = Array.from({ length: 200 }, emptyItem);
    for (const [room, item] of items.entries()) {
      for (let night = room % 2; night < nights; night += 2)
        item.movables.add({ from: night, until: night + 1, quantity: 1, choices: () => items });
    }
    let turns = 0;
    let next = setImmediate(function count() {
      turns++;
      next = setImmediate(count);
    });
    const busy = { from: 0, until: nights };
    const { moves } = await bookOne(items, busy);
    clearImmediate(next);
    expect(moves.size).toBe(nights / 2);
    return turns;
  }

  expect(await turnsDuring(4)).toBe(0);
  expect(await turnsDuring(600)).toBeGreaterThanOrEqual(6);
});
