import fc from 'fast-check';
import { fromStripe, stripeObjection, toStripe } from './stripe-amounts.js';

test.each([
  ['USD', 1999, 1999],
  ['JPY', 500, 500],
  ['KWD', 5120, 5120],
  ['HUF', 104500, 104500],
  ['ISK', 5, 500],
  ['UGX', 5, 500],
  ['MGA', 50000, 500],
])('%s %i goes to Stripe as %i', (currency, amount, sent) => {
  expect(toStripe(amount, currency)).toBe(sent);
});

test('an amount that Stripe takes comes back as it went', () => {
  const currencies = fc.constantFrom('USD', 'JPY', 'KWD', 'ISK', 'MGA');
  fc.assert(
    fc.property(
      currencies,
      fc.integer({ min: 1, max: 1e9 }),
      fc.constantFrom(1, 10, 100),
      (currency, base, factor) => {
        const amount = base * factor;
        fc.pre(stripeObjection(amount, currency, 'payment') === null);
        expect(fromStripe(toStripe(amount, currency), currency)).toBe(amount);
      },
    ),
  );
});

test('a refund has no minimum, but a payment has both a minimum and a maximum', () => {
  expect(stripeObjection(1, 'USD', 'refund')).toBeNull();
  expect(stripeObjection(50, 'USD', 'payment')).toBeNull();
  expect(stripeObjection(49, 'USD', 'payment')).toContain('at least 0.50 USD');
  expect(stripeObjection(1e10, 'ISK', 'payment')).toContain('more than Stripe takes');
});
