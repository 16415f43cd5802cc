import fc from 'fast-check';
import { totalsOf } from './totals.js';

test('a line costs its price for each unit, and the lines add up to the total', () => {
  expect(
    totalsOf([
      { price: 550, quantity: 3 },
      { price: 0, quantity: 1 },
    ]),
  ).toEqual({
    lines: [
      { price: 550, quantity: 3, subtotal: 1650 },
      { price: 0, quantity: 1, subtotal: 0 },
    ],
    subtotal: 1650,
    total: 1650,
  });
});

test('a total is exact, or else too large to be taken for exact', () => {
  const line = fc.record({
    price: fc.integer({ min: 0, max: 900_000_000_000 }),
    quantity: fc.integer({ min: 1, max: 10_000 }),
  });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
      const exact = lines.reduce((sum, { price, quantity }) => sum + BigInt(price) * BigInt(quantity), 0n);
      const { total } = totalsOf(lines);
      expect(Number.isSafeInteger(total) ? BigInt(total) : null).toBe(exact < 2n ** 53n ? exact : null);
    }),
  );
});
