import { Temporal } from 'temporal-polyfill';
import { steadyHours } from './utc-offsets.js';

const HOUR = 3_600_000;

test.each([
  ['Europe/Vienna', 2031],
  ['Africa/Casablanca', 2031],
  ['Australia/Lord_Howe', 2031],
  ['America/St_Johns', 2031],
  ['Asia/Gaza', 2073],
  ['UTC', 2031],
])("the hours in %s from %i on are split at each of Temporal's changes", (timeZone, year) => {
  const start = Temporal.ZonedDateTime.from({ year, month: 1, day: 1, timeZone });
  const hours = 3 * 365 * 24;
  const expected = [];
  for (
    let at = start;
    at?.epochMilliseconds < start.epochMilliseconds + hours * HOUR;
    at = at.getTimeZoneTransition('next')
  ) {
    const hour = Math.ceil((at.epochMilliseconds - start.epochMilliseconds) / HOUR);
    expected.push(start.epochMilliseconds + hour * HOUR + at.offsetNanoseconds / 1e6);
  }

  const runs = steadyHours(timeZone, start.epochMilliseconds, hours);

  expect(runs.map(({ localStart }) => localStart)).toEqual(expected);
  expect(runs.reduce((sum, run) => sum + run.hours, 0)).toBe(hours);
});
