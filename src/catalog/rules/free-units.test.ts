import fc from 'fast-check';
import { fewestFree, freeUnits } from './free-units.js';
import { peakOccupancy } from './peak-occupancy.js';

const HORIZON = 24;

const period = fc
  .tuple(
    fc.nat(HORIZON - 1),
    fc.oneof({ arbitrary: fc.integer({ min: 1, max: 8 }), weight: 9 }, fc.constant(Infinity)),
  )
  .map(([from, length]) => ({ from, until: from + length }));
const claims = fc.array(
  fc.tuple(period, fc.integer({ min: 1, max: 3 })).map(([when, quantity]) => ({ ...when, quantity })),
);
const load = fc.record({
  stock: fc.oneof({ arbitrary: fc.nat(8), weight: 9 }, fc.constant(Infinity)),
  claims,
  closures: fc.array(period, { maxLength: 2 }),
});

const instants = ({ from, until }) =>
  Array.from({ length: Math.min(until, 2 * HORIZON) - from }, (_, step) => from + step);
const covers = ({ from, until }, instant) => from <= instant && instant < until;
const claimedAt = (list, instant) =>
  list.reduce((sum, claim) => sum + (covers(claim, instant) ? claim.quantity : 0), 0);
const freeAt = ({ stock, claims, closures }, instant) =>
  closures.some((closure) => covers(closure, instant)) ? 0 : Math.max(0, stock - claimedAt(claims, instant));

test('a claim that ends as another starts does not overlap it', () => {
  const backToBack = [
    { from: 1, until: 3, quantity: 2 },
    { from: 3, until: 5, quantity: 3 },
  ];

  expect(peakOccupancy(backToBack, { from: 0, until: 9 })).toBe(3);
  expect(peakOccupancy(backToBack, { from: 5, until: 9 })).toBe(0);
});

test('free units are the fewest at any instant of the period', () => {
  fc.assert(
    fc.property(load, period, (given, when) => {
      expect(freeUnits(given, when)).toBe(
        Math.min(...instants(when).map((instant) => freeAt(given, instant))),
      );
    }),
    { numRuns: 1000 },
  );
});

test('a calendar counts the fewest units that all the items together have free in each span', () => {
  const spans = [
    [2, 5],
    [5, 6],
    [8, 12],
    [12, 20],
    [21, 27],
  ].map(([from, until]) => ({ from, until }));
  fc.assert(
    fc.property(fc.array(load, { maxLength: 4 }), (loads) => {
      const totalAt = (instant) => loads.reduce((sum, each) => sum + freeAt(each, instant), 0);
      const naive = spans.map((span) => Math.min(...instants(span).map(totalAt)));
      expect(fewestFree(loads, spans)).toEqual(naive);
    }),
    { numRuns: 1000 },
  );
});
