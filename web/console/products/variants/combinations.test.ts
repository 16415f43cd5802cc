import { combinationsOf, entriesOf, skuOf, valueOf } from './combinations.js';

test('a list of values has no blanks and no doubles', () => {
  expect(entriesOf(' S, M,,m , Extra large,')).toEqual(['S', 'M', 'Extra large']);
});

test('each size comes in each colour', () => {
  const skus = combinationsOf([
    [41, 42],
    ['Red', 'Dark blue'],
  ]).map((values) => skuOf('TR', values));
  expect(skus).toEqual(['TR-41-RED', 'TR-41-DARK-BLUE', 'TR-42-RED', 'TR-42-DARK-BLUE']);
});

test.each([
  ['042', 'text', '042'],
  ['42', 'integer', 42],
  ['42.5', 'integer', null],
  ['42.5', 'number', 42.5],
  ['XL', 'number', null],
  ['no', 'boolean', false],
  ['maybe', 'boolean', null],
])('%s as a value of type %s is %s', (entry, type, value) => {
  expect(valueOf(entry, type)).toBe(value);
});
