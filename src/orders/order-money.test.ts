import { leftOf, moneySums, owedBack, paymentStatusOf } from './order-money.js';

const [deposit, rest] = [
  { id: 'deposit', amount: 6000, currency: 'EUR' },
  { id: 'rest', amount: 14_000, currency: 'EUR' },
];
const refunds = [
  { paymentId: 'rest', amount: 1000, status: 'succeeded' },
  { paymentId: 'rest', amount: 200, status: 'pending' },
  { paymentId: 'rest', amount: 30, status: 'failed' },
  { paymentId: 'deposit', amount: 4, status: 'succeeded' },
].map((refund) => ({ ...refund, credited: 0 }));
const order = {
  status: 'confirmed',
  total: 20_000,
  currency: 'EUR',
  cancellationFee: 0,
  payments: [],
  refunds: [],
};

test('the sums follow from the payments and from the refunds that succeeded', () => {
  expect(moneySums({ ...order, payments: [deposit, rest], refunds })).toEqual({
    paid: 20_000,
    paidCurrency: 'EUR',
    refunded: 1004,
    credited: 0,
    balance: 1004,
  });
});

test('with no payment, only an order that costs nothing has been paid in its currency', () => {
  const sums = (total) => moneySums({ ...order, total, currency: 'USD' });
  expect([sums(0).paidCurrency, sums(1).paidCurrency]).toEqual(['USD', null]);
});

test('a refund takes only from its own payment', () => {
  expect([deposit, rest].map((payment) => leftOf(payment, refunds, 'pending', 'succeeded'))).toEqual([
    5996, 12_800,
  ]);
});

const goodwill = (amount) => [{ paymentId: 'deposit', amount, credited: amount, status: 'succeeded' }];

test.each([
  [{}, 20_000, 'unpaid'],
  [{ total: 0 }, 0, 'paid'],
  [{ status: 'failed' }, 0, 'unpaid'],
  [{ payments: [deposit] }, 14_000, 'partly_paid'],
  [{ payments: [deposit], status: 'on_hold' }, 14_000, 'paid'],
  [{ payments: [deposit], currency: 'USD' }, 0, 'paid'],
  [{ payments: [deposit], status: 'cancelled' }, -6000, 'paid'],
  [{ payments: [deposit], status: 'cancelled', cancellationFee: 10_000 }, 4000, 'partly_paid'],
  [{ payments: [deposit], total: 6000, refunds: goodwill(5000) }, 0, 'partly_refunded'],
  [
    { payments: [deposit], status: 'cancelled', cancellationFee: 3000, refunds: goodwill(5000) },
    0,
    'partly_refunded',
  ],
  [
    { payments: [deposit], status: 'cancelled', cancellationFee: 3000, refunds: goodwill(1000) },
    -2000,
    'partly_refunded',
  ],
  [{ payments: [deposit], refunds: goodwill(6000) }, 14_000, 'refunded'],
])('%j leaves a balance of %i, and is %s', (fields, balance, status) => {
  const account = { ...order, ...fields };
  expect([moneySums(account).balance, paymentStatusOf(account)]).toEqual([balance, status]);
});

test('what is on its way back is not owed a second time', () => {
  expect(owedBack({ ...order, status: 'cancelled', payments: [deposit, rest], refunds })).toBe(18_796);
});
