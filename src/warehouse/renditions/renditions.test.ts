import fc from 'fast-check';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RenderSlots } from './render-slots.js';
import { RenditionQuery, specName, specOf } from './rendition-spec.js';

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

test('only so many renders run or wait, and a failed one frees its slot', async () => {
  const slots = new RenderSlots(2, 3);
  const running = { now: 0, most: 0 };
  async function failingRender() {
    running.most = Math.max(running.most, ++running.now);
    await nextTurn();
    running.now--;
    throw new Error('failed');
  }

  const errors = await Promise.all(
    Array.from({ length: 6 }, () => slots.run(failingRender).catch((error) => error)),
  );

  expect(errors.map((error) => error.code ?? error.message)).toEqual([
    ...Array(5).fill('failed'),
    'renderer_busy',
  ]);
  expect(running.most).toBe(2);
  expect(await slots.run(async () => 'made')).toBe('made');
});
