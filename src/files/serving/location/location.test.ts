import fc from 'fast-check';
import { GEOTAGGED, hasLocation, tiff, XMP } from '../../../../test/support/geotagged.js';
import { bytesInMemory } from './byte-source.js';
import { findLocation } from './find-location.js';
import { patched } from './patches.js';

const blanked = async (bytes) => patched(bytes, 0, await findLocation(bytesInMemory(bytes)));

test('a location is found wherever in a large file it lies', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(1400), async (back) => {
      const bytes = Buffer.concat([Buffer.alloc(128 * 1024 - back), tiff(), Buffer.from(XMP)]);

      expect(hasLocation(await blanked(bytes))).toBe(false);
    }),
  ));

test('a damaged picture is searched without an error', async () => {
  const pictures = await Promise.all(Object.values(GEOTAGGED).map((make) => make()));
  const damage = fc.array(fc.tuple(fc.nat(1200), fc.constantFrom(0, 1, 16, 255)), {
    maxLength: 40,
    size: 'max',
  });

  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...pictures), damage, fc.nat(2000), async (picture, changes, length) => {
      const bytes = Buffer.from(picture.subarray(0, length));
      for (const [at, value] of changes) bytes[at] = value;

      expect(await blanked(bytes)).toHaveLength(bytes.length);
    }),
    { numRuns: 1000 },
  );
});
