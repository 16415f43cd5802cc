import fc from 'fast-check';
import { freeUnits } from './free-units.js';
import { complement, intersection, union, without } from './period-sets.js';
import { closedPeriods, longestVacancy, nightsTouched } from './vacancies.js';

const INSTANTS = Array.from({ length: 40 }, (_, at) => at);
const period = fc.tuple(fc.nat(29), fc.nat(10)).map(([from, length]) => ({ from, until: from + length }));
const periods = fc.array(period, { maxLength: 6 });
const has = (list, at) => list.some(({ from, until }) => from <= at && at < until);

test('sets of periods have exactly the instants that they should, in periods that are in order and apart', () => {
  fc.assert(
    fc.property(periods, periods, (a, b) => {
      const cases = [
        [union([...a, ...b]), (at) => has(a, at) || has(b, at)],
        [intersection(a, b), (at) => has(a, at) && has(b, at)],
        [without(a, b), (at) => has(a, at) && !has(b, at)],
        [complement(a), (at) => !has(a, at)],
      ];
      for (const [result, expected] of cases) {
        expect(INSTANTS.map((at) => has(result, at))).toEqual(INSTANTS.map(expected));
        const bounds = result.flatMap(({ from, until }) => [from, until]);
        expect(bounds).toEqual([...new Set(bounds)].sort((x, y) => x - y));
      }
    }),
  );
});

const filled = periods.map((list) => list.filter(({ from, until }) => from < until));
const load = fc.record({
  stock: fc.nat(2),
  claims: filled.map((list) => list.map((claim) => ({ ...claim, quantity: 1 }))),
  closures: filled.map((list) => list.slice(0, 1)),
});
const supplies = fc
  .tuple(fc.constantFrom('pool', 'bundle'), fc.array(load, { minLength: 1, maxLength: 3 }), fc.nat(2))
  .map(([kind, loads, buffer]) => {
    const need = {
      period: { from: 0, until: 40 },
      busy: { from: 0, until: 40 + buffer },
      part: { quantity: 1 },
    };
    return {
      buffer,
      sellable: { kind, rules: { checkTimes: null } },
      own: { ...need, load: { stock: Infinity, claims: [], closures: [] } },
      parts: loads.map((it) => ({ ...need, load: it })),
    };
  });
const canBeHad = ({ sellable, parts }, wanted) =>
  parts[sellable.kind === 'pool' ? 'some' : 'every']((part) => freeUnits(part.load, wanted) > 0);

test('an instant is closed exactly when the planner finds nothing free in it', () => {
  fc.assert(
    fc.property(supplies, (given) => {
      const closed = closedPeriods(given);
      expect(INSTANTS.map((at) => has(closed, at))).toEqual(
        INSTANTS.map((at) => !canBeHad(given, { from: at, until: at + 1 })),
      );
    }),
  );
});

test('the longest vacancy is as long as the longest stay that the planner would take within the gaps', () => {
  fc.assert(
    fc.property(supplies, periods, (given, gaps) => {
      const fits = ({ from, until }) =>
        without([{ from, until }], gaps).length === 0 &&
        canBeHad(given, { from, until: until + given.buffer });
      const stays = INSTANTS.flatMap((from) =>
        INSTANTS.slice(from + 1).map((until) => ({ from, until })),
      ).filter(fits);
      const found = longestVacancy(given, gaps);

      expect(found ? found.until - found.from : 0).toBe(
        Math.max(0, ...stays.map(({ from, until }) => until - from)),
      );
      expect(!found || fits(found)).toBe(true);
    }),
    { numRuns: 50 },
  );
});

test.each([
  ['a stay by date', '01T15:00', '03T11:00', [[1, 3]]],
  ['a late departure', '01T15:00', '03T15:00', [[1, 3]]],
  ['a buffer past the next arrival', '01T15:00', '03T15:01', [[1, 4]]],
  ['an early arrival', '02T10:59', '03T11:00', [[1, 3]]],
  ['the hours between two nights', '02T11:00', '02T15:00', []],
])('%s touches the right nights', (_name, from, until, expected) => {
  const at = (time) => Date.parse(`1970-01-${time}+09:00`);
  const nights = nightsTouched({ timeZone: 'Asia/Tokyo', checkTimes: ['15:00', '11:00'] }, [
    { from: at(from), until: at(until) },
  ]);
  expect(nights.map((run) => [run.from + 1, run.until + 1])).toEqual(expected);
});
