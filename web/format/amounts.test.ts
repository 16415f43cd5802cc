import fc from 'fast-check';
import { readAmount, writeAmount } from './amounts';

const LOCALES = [
  'en-US',
  'de-DE',
  'de-AT',
  'de-CH',
  'fr-FR',
  'es-ES',
  'en-IN',
  'ja-JP',
  'ar-KW',
  'fa-IR',
  'sv-SE',
];

test('any amount reads back as it was written', () => {
  const cases = [fc.integer({ min: 0, max: 1e13 }), fc.constantFrom(0, 2, 3), fc.constantFrom(...LOCALES)];
  fc.assert(
    fc.property(...cases, (amount, decimals, locale) => {
      expect(readAmount(writeAmount(amount, decimals, locale), decimals, locale)).toBe(amount);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['19.99', 2, 'en-US', 1999],
  ['19,99', 2, 'en-US', 1999],
  ['1,299', 2, 'en-US', 129900],
  [' .5 ', 2, 'en-US', 50],
  ['19.99', 2, 'de-DE', 1999],
  ['1.299,5', 2, 'de-DE', 129950],
  ['1.299,50', 2, 'de-AT', 129950],
  ['1200', 0, 'ja-JP', 1200],
  ['1200.00', 0, 'ja-JP', 1200],
  ['1.250', 3, 'en-US', 1250],
  ['1.25', 3, 'ar-KW', 1250],
  ['1.250', 3, 'ar-KW', 1250],
])('%s with %i decimals in %s is %i', (text, decimals, locale, amount) => {
  expect(readAmount(text, decimals, locale)).toBe(amount);
});

test.each([
  ['', 2, 'en-US'],
  ['.', 2, 'en-US'],
  ['-5', 2, 'en-US'],
  ['1e3', 2, 'en-US'],
  ['19.999', 2, 'en-US'],
  ['1.000', 2, 'en-US'],
  ['1,000', 2, 'de-DE'],
  ['12.5', 0, 'ja-JP'],
  ['1.299,50', 2, 'en-US'],
  ['0,500', 3, 'en-US'],
  ['9'.repeat(17), 2, 'en-US'],
])('"%s" with %i decimals in %s is refused rather than guessed at', (text, decimals, locale) => {
  expect(readAmount(text, decimals, locale)).toBeNull();
});
