import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { momentOf } from '../../platform/index.js';
import { dayNumber, stayOf } from './stay.js';
import { costOf } from './tariff.js';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const FIRST_DAY = Date.UTC(2031, 0, 1) / DAY;

const stay = (unit, timeZone, from, hours) =>
  stayOf({ unit, timeZone, bufferMinutes: 0 }, momentOf(from), momentOf(from + hours * HOUR));

/** Prices each unit by itself. */
function naivePrice({ base, rates }, unit, timeZone, { from, units }) {
  const start = Temporal.Instant.fromEpochMilliseconds(from).toZonedDateTimeISO(timeZone);
  let total = 0;
  for (let index = 0; index < units; index++) {
    const local = unit === 'day' ? start.toPlainDate().add({ days: index }) : start.add({ hours: index });
    const date = dayNumber(local);
    const rate = rates.find(
      ({ from, until, weekdays }) =>
        date >= (from ?? date) &&
        date < (until ?? Infinity) &&
        (!weekdays || weekdays.includes(local.dayOfWeek)),
    );
    if (!rate && !base) return null;
    total += rate?.amount ?? base.price;
  }
  return total;
}

const someDate = fc.option(fc.integer({ min: FIRST_DAY + 50, max: FIRST_DAY + 130 }), { freq: 3 });
const tariffs = fc.record({
  base: fc.option(fc.constant({ price: 7, regularPrice: 7 })),
  rates: fc.array(
    fc.record({
      from: someDate,
      until: someDate,
      weekdays: fc.option(fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 })),
      amount: fc.integer({ min: 0, max: 100_000 }),
    }),
    { minLength: 1, maxLength: 5 },
  ),
});

// Their clocks change in March or April: at midnight, by half an hour, and in both directions.
const zones = fc.constantFrom(
  'UTC',
  'Asia/Kathmandu',
  'Europe/Vienna',
  'America/Havana',
  'America/Santiago',
  'America/St_Johns',
  'Australia/Lord_Howe',
);

test('a stay costs what its units cost one by one, across seasons and changes of the clocks', () => {
  const starts = fc
    .integer({ min: 60 * 96, max: 100 * 96 })
    .map((quarters) => FIRST_DAY * DAY + (quarters * HOUR) / 4);
  const lengths = fc.integer({ min: 1, max: 24 * 25 });
  fc.assert(
    fc.property(
      tariffs,
      fc.constantFrom('day', 'hour'),
      zones,
      starts,
      lengths,
      (tariff, unit, zone, from, hours) => {
        const counted = stay(unit, zone, from, hours);
        expect(costOf([tariff], counted)?.price ?? null).toBe(naivePrice(tariff, unit, zone, counted));
      },
    ),
    { numRuns: 120 },
  );
});

test('three years of hours are priced from a few weeks, and not date by date', () => {
  let looks = 0;
  const weekend = {
    ...{ from: null, until: null, amount: 300 },
    get weekdays() {
      looks++;
      return [6, 7];
    },
  };
  // 156 weeks from a Wednesday. Each Sunday of 23 hours has one of 25 to match.
  const counted = stay('hour', 'Europe/Vienna', FIRST_DAY * DAY - HOUR, 156 * 7 * 24);

  expect(costOf([{ base: { price: 100, regularPrice: 100 }, rates: [weekend] }], counted).price).toBe(
    156 * 24 * (5 * 100 + 2 * 300),
  );
  expect(looks).toBeLessThan(100);
});
