import fc from 'fast-check';
import { readRoomNames } from './room-names.js';

test.each([
  ['101-103', ['Room 101', 'Room 102', 'Room 103']],
  [
    ' 1 – 2,, 201; A1-A2\nB9-10 ',
    ['Room 1', 'Room 2', 'Room 201', 'Room A1', 'Room A2', 'Room B9', 'Room B10'],
  ],
  ['08-10', ['Room 08', 'Room 09', 'Room 10']],
  ['Lake suite, Bike 1-2, A-1', ['Lake suite', 'Bike 1', 'Bike 2', 'Room A-1']],
  ['', []],
])('%j names its rooms', (list, names) => {
  expect(readRoomNames(list, 'Room')).toEqual({ names });
});

test.each([
  ['120-101', "“120-101” isn't a range. Write one like 101-120 or A1-A4."],
  ['A1-B4', "“A1-B4” isn't a range. Write one like 101-120 or A1-A4."],
  ['1-3, 2', 'Room 2 is in the list twice.'],
  ['6-8', 'Room 7 is here already.'],
  ['101-600, 1', 'Add at most 500 at a time.'],
  ['10-99999999999999999999', 'Add at most 500 at a time.'],
])('%j is refused', (list, fault) => {
  expect(readRoomNames(list, 'Room', ['Room 7'])).toEqual({ fault });
});

test('a range holds each number from its first to its last', () => {
  const ranges = fc.tuple(fc.constantFrom('', 'A', 'East'), fc.nat(9999), fc.integer({ min: 1, max: 500 }));
  fc.assert(
    fc.property(ranges, ([stem, first, length]) => {
      const { names } = readRoomNames(`${stem}${first}-${stem}${first + length - 1}`, '');
      expect(names).toEqual(Array.from({ length }, (_, step) => `${stem}${first + step}`));
    }),
  );
});
