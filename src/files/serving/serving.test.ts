import fc from 'fast-check';
import { rangeOf } from './conditional-request.js';
import { BoundedCache } from './bounded-cache.js';

const facts = (size) => ({ size, etag: 'a', modifiedAt: new Date(0) });

test('a range is what slicing the content would give', () => {
  fc.assert(
    fc.property(fc.nat(20), fc.nat(25), fc.nat(25), (size, first, length) => {
      const content = [...Array(size).keys()];
      const slices = {
        [`${first}-${first + length}`]: content.slice(first, first + length + 1),
        [`${first}-`]: content.slice(first),
        [`-${length}`]: length === 0 ? [] : content.slice(-length),
      };
      for (const [range, slice] of Object.entries(slices)) {
        const expected = slice.length === 0 ? 'unsatisfiable' : { start: slice[0], end: slice.at(-1) };
        expect(rangeOf({ range: `bytes=${range}` }, facts(size))).toEqual(expected);
      }
    }),
  );
});

test('the cache makes room by weight, and spares what has been read', () => {
  const cache = new BoundedCache(6, (text) => text.length);
  for (const key of ['a', 'b', 'c']) cache.set(key, 'xx');
  cache.get('a');

  cache.set('d', 'xxx');

  expect(['a', 'b', 'c', 'd'].map((key) => cache.get(key))).toEqual(['xx', undefined, undefined, 'xxx']);
});

test('the cache never holds more than its capacity, nor an outdated value', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...'abcdef'), fc.option(fc.nat(12))));
  fc.assert(
    fc.property(steps, (steps) => {
      const [cache, latest] = [new BoundedCache(10, (weight) => weight), {}];
      for (const [key, weight] of steps) {
        if (weight === null) expect([undefined, latest[key]]).toContain(cache.get(key));
        else cache.set(key, (latest[key] = weight));
      }
      expect([...'abcdef'].reduce((sum, key) => sum + (cache.get(key) ?? 0), 0)).toBeLessThanOrEqual(10);
    }),
  );
});
