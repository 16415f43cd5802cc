import fc from 'fast-check';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RenditionQuery, specName, specOf } from './rendition-spec.js';
import { UnsentRenditions } from './unsent-renditions.js';

const spec = (query, step = 1) => specOf(RenditionQuery.parse(query), 'image/png', step);

test('a side is rounded up to the next step, and never past the limit', () => {
  const side = fc.integer({ min: 1, max: 4096 });
  fc.assert(
    fc.property(side, side, (asked, step) => {
      const { width, height } = spec({ size: `${asked}xauto` }, step);
      expect(height).toBeNull();
      expect(width >= asked && width < asked + step && width <= 4096).toBe(true);
      expect(width % step === 0 || width === 4096).toBe(true);
    }),
  );
});

test('requests for the same picture share one rendition', () => {
  const same = [
    { size: '300' },
    { size: ' 300X300' },
    { size: '0300', position: 'Cover', quality: '85', webp: 'yes' },
  ];

  expect(same.map((query) => specName(spec(query)))).toEqual(Array(3).fill('300x300-cover-q85.webp'));
  expect(spec({ size: '9', webp: 'false', quality: '5' })).toEqual(spec({ size: '9', format: 'png' }));
});

test('a query that changes nothing asks for the original', () => {
  expect([{}, { webp: 'false' }, { position: 'fill' }].map((query) => spec(query))).toEqual([
    null,
    null,
    null,
  ]);
});

test('nothing more is made while too many bytes are unsent, however many wait for each', async () => {
  const [unsent, shared] = [new UnsentRenditions(10), { size: 6 }];
  const responses = [new PassThrough(), new PassThrough(), new PassThrough()];

  for (const response of responses.slice(1)) unsent.hold(shared, response);
  expect(() => unsent.requireRoom()).not.toThrow();
  unsent.hold({ size: 6 }, responses[0]);
  expect(() => unsent.requireRoom()).toThrow(/Try again/);
  responses[0].destroy();
  await nextTurn();
  expect(() => unsent.requireRoom()).not.toThrow();
});
