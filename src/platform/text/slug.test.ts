import fc from 'fast-check';
import { baseSlug, firstFreeSlug, Slug, slugKey } from './slug.js';

const UUID = '0f5c893f-7efb-42e9-afa0-9622a960de54';

test.each([
  [' Size.EU ', 'size.eu'],
  ['shoe_size', 'shoe_size'],
  ['größe', 'größe'],
  ['Red Cap', 'red-cap'],
  ['Größe / Ø', 'grosse-o'],
])('the chosen slug "%s" is stored as %s', (chosen, slug) => {
  expect(Slug.parse(chosen)).toBe(slug);
});

test.each(['', '..', UUID, 'a'.repeat(201)])('"%s" is no slug', (chosen) => {
  expect(Slug.safeParse(chosen).success).toBe(false);
});

test('a stored slug can be chosen again, and is found as it is', () => {
  const awkward = fc.constantFrom(...'aJİΣß㎒ -.\u030c\u0301');
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: awkward }));
  fc.assert(
    fc.property(text, (name) => {
      for (const slug of [baseSlug(name, 'product'), Slug.safeParse(name).data].filter(Boolean)) {
        expect([Slug.parse(slug), slugKey(slug)]).toEqual([slug, slug]);
      }
    }),
    { numRuns: 1000 },
  );
});

test('a name that gives no slug, or an id, takes the fallback', () => {
  expect(baseSlug('❤', 'product')).toBe('product');
  expect(baseSlug(UUID, 'product')).toBe(`product-${UUID}`);
});

test('a slug that is taken is counted up to the first gap', () => {
  expect(firstFreeSlug('cap', new Set(['cap-2']))).toBe('cap');
  expect(firstFreeSlug('cap', new Set(['cap', 'cap-2', 'cap-4']))).toBe('cap-3');
});
