import fc from 'fast-check';
import { MAX_AMOUNT } from '../../platform/index.js';
import { fromCell, requireIntactCode, toCell } from '../cell-text.js';
import { readMoment } from './dates.js';
import { Money, splitAmount } from './money.js';
import { markShownBy, numberCell, readDigits, valueOf } from './numbers.js';

const LOCALES = ['en-US', 'de-DE', 'de-AT', 'de-CH', 'fr-FR', 'en-IN', 'nl-NL', 'pt-BR', 'sv-SE'];
const amounts = fc.oneof(fc.nat(2_000_000), fc.integer({ min: 0, max: MAX_AMOUNT }));
const marks = fc.constantFrom('.', ',');

describe('numbers', () => {
  test('a number in any locale is read as itself or called ambiguous, and never as another', () => {
    const formats = LOCALES.map((locale) => new Intl.NumberFormat(locale));
    fc.assert(
      fc.property(
        fc.integer(),
        fc.constantFrom(1, 10, 100, 1000),
        fc.constantFrom(...formats),
        (n, unit, format) => {
          const text = format.format(n / unit);
          const read = () => valueOf(readDigits(text, {}));
          if (/^[-−]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) expect(read).toThrow('--decimal');
          else expect(read()).toBe(n / unit);
        },
      ),
      { numRuns: 2000 },
    );
  });

  test('an exported number reads back with nothing else to go by', () => {
    const numbers = fc.oneof(
      fc.double({ min: -1e15, max: 1e15, noNaN: true }),
      fc.nat(999_999).map((n) => n / 1000),
    );
    fc.assert(
      fc.property(numbers, marks, (number, mark) => {
        expect(valueOf(readDigits(numberCell(number, mark), {}))).toBe(number + 0);
      }),
      { numRuns: 1000 },
    );
  });

  test.each([
    '1,2,3',
    '1.23.4',
    '12 34',
    '1e3',
    '0x10',
    '-',
    '.',
    '12. Mai',
    '50%',
    '1,234,56',
    '(5)',
    '5²',
    '1½',
  ])('%s is no number', (text) => expect(() => readDigits(text, {})).toThrow('is not a number'));

  test('a given decimal mark is held to, and an inferred one gives way to a clear cell', () => {
    expect(() => readDigits('12.5', { mark: ',', isGiven: true })).toThrow('decimal mark');
    expect(valueOf(readDigits('12.5', { mark: ',' }))).toBe(12.5);
  });
});

describe('money', () => {
  test("an amount in any locale's currency format is read to the cent", () => {
    const money = new Money('EUR');
    const formats = LOCALES.map(
      (locale) => new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }),
    );
    fc.assert(
      fc.property(amounts, fc.constantFrom(...formats), (amount, format) => {
        const text = format.format(amount / 100);
        expect(money.read(text, { mark: markShownBy(splitAmount(text).number) })).toBe(amount);
      }),
      { numRuns: 1000 },
    );
  });

  test('an exported amount reads back, however many decimals its currency has', () => {
    const currencies = fc.constantFrom(...['EUR', 'JPY', 'KWD'].map((code) => new Money(code)));
    fc.assert(
      fc.property(currencies, amounts, marks, (money, amount, mark) => {
        expect(money.read(money.cell(amount, mark), {})).toBe(amount);
      }),
      { numRuns: 1000 },
    );
  });

  test.each([
    ['EUR', '12,-', 1200],
    ['EUR', '12,– Euro', 1200],
    ['EUR', ',5', 50],
    ['EUR', '1,23450E+03', 123450],
    ['EUR', '5E-02', 5],
    ['CHF', "Fr. 1'200.–", 120000],
    ['USD', 'US$ 5', 500],
    ['CAD', '$5', 500],
    ['JPY', '￥１,２００', 1200],
    ['KWD', '1.250', 1250],
    ['HUF', '1500 Ft', 150000],
    ['IDR', '25000', 2500000],
    ['IQD', '2', 2000],
    ['USD', '19.989999999999998', 1999],
    ['EUR', '0,30000000000000004', 30],
  ])('in %s, %s is %i', (currency, text, amount) => expect(new Money(currency).read(text, {})).toBe(amount));

  test.each([
    ['USD', '5 €', "shop's currency"],
    ['USD', 'CA$5', "shop's currency"],
    ['EUR', '5 CHF', "shop's currency"],
    ['EUR', '50 ct', 'not an amount'],
    ['EUR', 'ab 5,00', 'not an amount'],
    ['EUR', '0,125', 'too many decimals'],
    ['EUR', '3,3333333333333335', 'too many decimals'],
    ['USD', '$-', 'write 0 if it is free'],
    ['EUR', '-   €', 'write 0 if it is free'],
    ['JPY', '12.5', 'too many decimals'],
    ['KWD', '1,250', 'ambiguous'],
    ['EUR', '-€5', 'negative'],
    ['EUR', '1,23E+03', 'lost digits'],
    ['EUR', '99999999999999999999', 'highest price'],
  ])('in %s, %s is refused', (currency, text, cause) => {
    expect(() => new Money(currency).read(text, {})).toThrow(cause);
  });
});

describe('dates', () => {
  test.each([
    ['03.04.2131', undefined, '2131-04-03'],
    ['3.4.31 15:30', undefined, '2031-04-03T15:30:00'],
    ['13/04/2131', undefined, '2131-04-13'],
    ['4/13/2131 12:05 AM', undefined, '2131-04-13T00:05:00'],
    ['03/04/2131', 'dmy', '2131-04-03'],
    ['03/04/2131', 'mdy', '2131-03-04'],
    ['2131/4/3', undefined, '2131-04-03'],
    ['3. März 2131', undefined, '2131-03-03'],
    ['Tuesday, April 3, 2131', undefined, '2131-04-03'],
    ['Dienstag, 3. April 2131', undefined, '2131-04-03'],
    ['mardi 3 avril 2131', undefined, '2131-04-03'],
    ['terça-feira, 3 de abril de 2131', undefined, '2131-04-03'],
    ['03-Apr-31', undefined, '2031-04-03'],
    ['April 3, 2131 3:00 pm', undefined, '2131-04-03T15:00:00'],
    ['2131-04-03T15:00+02:00', undefined, '2131-04-03T13:00:00Z'],
  ])('%s (%s) is %s', (text, order, expected) => expect(String(readMoment(text, order))).toBe(expected));

  test.each([
    ['03/04/2131', undefined, '--date-order'],
    ['after 3 April 2131', undefined, 'not a real date'],
    ['30.02.2131', undefined, 'not a real date'],
    ['13/04/2131', 'mdy', 'not a real date'],
    ['47939', undefined, 'Format the column'],
  ])('%s (%s) is refused', (text, order, cause) => expect(() => readMoment(text, order)).toThrow(cause));
});

describe('text', () => {
  test('any text comes back from its cell, and no cell starts a formula', () => {
    const pieces = fc.constantFrom(
      "'",
      '=',
      '+',
      '-',
      '@',
      '\t',
      '\r',
      ' ',
      '"',
      'a',
      '#NV',
      '1E+12',
      '1-Feb',
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 4 }), (text) => {
        expect(toCell(text)).not.toMatch(/^[=+\-@\s]/);
        expect(fromCell(toCell(text))).toBe(text);
        requireIntactCode(toCell(text));
      }),
      { numRuns: 2000 },
    );
  });

  test("an apostrophe that guards nothing is the text's own", () => {
    expect(fromCell("'90s shirt")).toBe("'90s shirt");
  });
});
