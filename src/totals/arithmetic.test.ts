import fc from 'fast-check';
import { millionths, roundHalfUp, spread } from './arithmetic.js';

const shares = (amount, weights, limits) => [
  ...spread(amount, [...weights.keys()], (n) => weights[n], limits && ((n) => limits[n])).values(),
];

test('a half rounds up, and anything less rounds down', () => {
  expect([4n, 5n, 14n, 15n, 25n].map((tenths) => roundHalfUp(tenths, 10n))).toEqual([0n, 1n, 1n, 2n, 3n]);
});

test('every percentage with four decimals is read exactly', () => {
  fc.assert(fc.property(fc.nat(1_000_000), (n) => millionths(Number(`${n}e-4`)) === BigInt(n)));
});

test('odd units go to the largest remainders, and among equals to the first', () => {
  expect(shares(100n, [1n, 1n, 1n])).toEqual([34n, 33n, 33n]);
  expect(shares(10n, [14n, 29n, 57n])).toEqual([1n, 3n, 6n]);
  expect(shares(1n, [0n, 1n, 1n])).toEqual([0n, 1n, 0n]);
  expect(shares(0n, [0n, 0n])).toEqual([0n, 0n]);
});

test('what a part has no room for goes to the others', () => {
  expect(shares(10n, [8n, 1n, 1n], [2n, 9n, 3n])).toEqual([2n, 5n, 3n]);
  expect(() => shares(3n, [1n, 1n], [1n, 1n])).toThrow('no room');
});
