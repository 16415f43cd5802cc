import fc from 'fast-check';
import { afterClick, canArrive, canLeave, withOwnStay } from './nights';

const day = (number) => new Date(Date.UTC(2131, 1, 20 + number)).toISOString().slice(0, 10);

function runsOf(isFree) {
  const text = isFree.map(Number).join('');
  return [...text.matchAll(/1+/g)].map(({ 0: run, index }) => ({
    from: day(index),
    until: day(index + run.length),
  }));
}

test('a stay can be chosen exactly if each of its nights is free', () => {
  const nights = fc.array(fc.boolean(), { minLength: 14, maxLength: 14 });
  fc.assert(
    fc.property(nights, fc.nat(9), fc.integer({ min: 1, max: 4 }), (isFree, first, length) => {
      const runs = runsOf(isFree);
      expect(canArrive(runs, day(first))).toBe(isFree[first]);
      expect(canLeave(runs, { from: day(first), until: '' }, day(first + length))).toBe(
        isFree.slice(first, first + length).every(Boolean),
      );
    }),
  );
});

test("a guest's own nights join the free ones around them", () => {
  const runs = withOwnStay(runsOf([true, false, false, true, false]), { from: day(1), until: day(3) });
  expect([4, 5].map((number) => canLeave(runs, { from: day(0), until: '' }, day(number)))).toEqual([
    true,
    false,
  ]);
});

test('a click beyond a taken night begins a new stay, and one on the arrival takes it back', () => {
  const [runs, arrived] = [runsOf([true, true, false, true]), { from: day(0), until: '' }];
  expect([2, 3, 0].map((number) => afterClick(runs, arrived, day(number)))).toEqual([
    { from: day(0), until: day(2) },
    { from: day(3), until: '' },
    { from: '', until: '' },
  ]);
});
