import fc from 'fast-check';
import { parseMoment } from '../../platform/index.js';
import { stayOf } from './stay.js';

const stay = (timeZone, from, until, unit = 'day') =>
  stayOf({ unit, timeZone, bufferMinutes: 0 }, parseMoment(from), parseMoment(until));

function dates(counted) {
  const units = new Map();
  for (const { from, until, unitsADay } of counted.dateRuns()) {
    for (let date = from; date < until; date++) units.set(date, (units.get(date) ?? 0) + unitsADay);
  }
  return [...units].map(([date, count]) => [new Date(date * 86_400_000).toISOString().slice(0, 10), count]);
}

test.each([
  ['UTC', '2031-01-01', '2031-01-03', 2],
  ['UTC', '2031-01-01T15:00', '2031-01-03T11:00', 2],
  ['UTC', '2031-01-01T15:00', '2031-01-03T15:01', 3],
  ['UTC', '2031-01-01T08:00', '2031-01-01T09:00', 1],
  ['Europe/Vienna', '2031-03-30', '2031-03-31', 1],
  ['Europe/Vienna', '2031-10-26', '2031-10-27', 1],
  ['Europe/Vienna', '2031-03-29T15:00', '2031-03-30T15:30', 2],
  // In Santiago the clocks skip midnight, so 2022-09-11 began at 01:00.
  ['America/Santiago', '2022-09-10', '2022-09-11', 1],
  ['America/Santiago', '2022-09-11', '2022-09-13', 2],
])('in %s, %s until %s is %i days', (timeZone, from, until, days) => {
  expect(stay(timeZone, from, until).units).toBe(days);
});

test('hours are real hours, each on the date when it starts', () => {
  expect(dates(stay('Europe/Vienna', '2031-10-25T22:30', '2031-10-27T00:45', 'hour'))).toEqual([
    ['2031-10-25', 2],
    ['2031-10-26', 25],
    ['2031-10-27', 1],
  ]);
});

test('between two dates there are as many days as on the calendar, in any zone', () => {
  const zone = fc.constantFrom(
    'America/Havana',
    'America/Santiago',
    'Asia/Beirut',
    'Australia/Lord_Howe',
    'Europe/London',
  );
  const date = (number) => new Date(Date.UTC(2030, 0, number)).toISOString().slice(0, 10);
  fc.assert(
    fc.property(zone, fc.nat(730), fc.integer({ min: 1, max: 400 }), (timeZone, start, days) => {
      const counted = stay(timeZone, date(start), date(start + days));
      expect(dates(counted)).toEqual(Array.from({ length: days }, (_, index) => [date(start + index), 1]));
    }),
    { numRuns: 300 },
  );
});
