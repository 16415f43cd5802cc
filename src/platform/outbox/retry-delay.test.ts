import { retryDelay } from './retry-delay.js';

test('the wait doubles with each failure, and stops growing at an hour', () => {
  expect([0, 1, 2, 9, 10, 5000].map((failures) => retryDelay(5, failures))).toEqual([
    5, 10, 20, 2560, 3600, 3600,
  ]);
});
