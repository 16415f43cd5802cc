import { askedDelay, pauseAfter } from './receiver-delays.js';

test.each([
  ['120', 120],
  [' 1.5 ', 1.5],
  ['9'.repeat(400), 86_400],
  ['Wed, 15 Jan 2031 12:02:00 GMT', 120],
  ['Wednesday, 15-Jan-31 12:02:00 GMT', 120],
  ['Wed Jan 15 12:02:00 2031', 120],
  ['Wed, 15 Jan 2031 11:00:00 GMT', 0],
  ['-5', 0],
  ['in 2040', 0],
  ['', 0],
])('Retry-After %# is understood', (header, seconds) => {
  expect(askedDelay(header, Date.parse('2031-01-15T12:00Z'))).toBe(seconds);
});

test('only an overloaded receiver gets a pause, for as long as it asks', () => {
  const statuses = [429, 502, 503, 504, 500, 200, null];

  expect(statuses.map((status) => pauseAfter(status, 60, 5))).toEqual([60, 60, 60, 60, 0, 0, 0]);
  expect(statuses.map((status) => pauseAfter(status, 0, 5))).toEqual([5, 5, 0, 5, 0, 0, 0]);
});
