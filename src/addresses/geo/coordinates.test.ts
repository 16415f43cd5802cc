import fc from 'fast-check';
import { formatDecimal, formatDms, parseDegrees } from './coordinates.js';

test.each([
  ['48°12′29.52″N', 48.2082],
  [`48° 12' 29.52" s`, -48.2082],
  [`N 48°12.492'`, 48.2082],
  [`48°12'29.52''N`, 48.2082],
  ['-0°30′', -0.5],
  ['48.2082°S', -48.2082],
  ['48.2082 N', 48.2082],
  [' −48.2082 ', -48.2082],
  ['1e-7', 0.0000001],
  ['0°0′0″N', 0],
])('%s is the latitude %d', (text, degrees) => {
  expect(parseDegrees(text, 'latitude')).toBe(degrees);
});

test.each(['', 'N', '48°E', '-48°S', 'N48°N', '48°60′', '48°1′60″', '48.5°30′', '48°1.5′3″', '0x10', '48,2'])(
  '"%s" is no latitude',
  (text) => {
    expect(parseDegrees(text, 'latitude')).toBeNull();
  },
);

test('rounding carries into the minutes and degrees, and leaves no negative zero', () => {
  expect(formatDms({ latitude: -9.9999999, longitude: -1e-9 })).toBe('10°0′0″S 0°0′0″E');
  expect(formatDecimal({ latitude: -1e-9, longitude: 100 })).toBe('0, 100');
});

test('what is formatted is read back to a hundredth of a second', () => {
  const degrees = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
  const anywhere = (limit) =>
    fc.oneof(
      degrees(limit),
      fc.noBias(fc.integer({ min: -limit * 1e7, max: limit * 1e7 })).map((n) => n / 1e7),
    );
  fc.assert(
    fc.property(anywhere(90), anywhere(180), (latitude, longitude) => {
      const [first, second] = formatDms({ latitude, longitude }).split(' ');

      expect(parseDegrees(first, 'latitude')).toBeCloseTo(latitude, 5);
      expect(parseDegrees(second, 'longitude')).toBeCloseTo(longitude, 5);
    }),
  );
});
