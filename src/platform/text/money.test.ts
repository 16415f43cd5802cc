import { moneyText } from './money.js';

test.each([
  [1999, '19.99 USD'],
  [5, '0.05 EUR'],
  [1999, '1999 JPY'],
  [10, '0.010 KWD'],
  [104500, '1045.00 HUF'],
])('%i minor units read as %s', (amount, text) => {
  expect(moneyText(amount, text.slice(-3))).toBe(text);
});
