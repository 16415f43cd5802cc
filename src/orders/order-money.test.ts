import { leftOf, moneySums } from './order-money.js';

const [deposit, rest] = [
  { id: 'deposit', amount: 6000, currency: 'EUR' },
  { id: 'rest', amount: 14_000, currency: 'EUR' },
];
const refunds = [
  { paymentId: 'rest', amount: 1000, status: 'succeeded' },
  { paymentId: 'rest', amount: 200, status: 'pending' },
  { paymentId: 'rest', amount: 30, status: 'failed' },
  { paymentId: 'deposit', amount: 4, status: 'succeeded' },
];

test('the sums follow from the payments and from the refunds that succeeded', () => {
  expect(moneySums({ payments: [deposit, rest], refunds, total: 20_000, currency: 'USD' })).toEqual({
    paid: 20_000,
    paidCurrency: 'EUR',
    refunded: 1004,
  });
});

test('with no payment, only an order that costs nothing has been paid in its currency', () => {
  const sums = (total) => moneySums({ payments: [], refunds: [], total, currency: 'USD' });
  expect([sums(0).paidCurrency, sums(1).paidCurrency]).toEqual(['USD', null]);
});

test('a refund takes only from its own payment', () => {
  expect([deposit, rest].map((payment) => leftOf(payment, refunds, 'pending', 'succeeded'))).toEqual([
    5996, 12_800,
  ]);
});
