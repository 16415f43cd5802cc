import fc from 'fast-check';
import path from 'node:path';
import { assetKey } from './asset-key.js';

test('no path leaves the assets folder, on any system', () => {
  const unit = fc.constantFrom('.', '..', '/', '\\', 'a', 'é', ' ', '\0', '%2e');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 8 }), (text) => {
      const key = assetKey(text);
      return (
        key === null ||
        (path.posix.normalize(key) === key && path.win32.normalize(key) === key.replaceAll('/', '\\'))
      );
    }),
    { numRuns: 2000 },
  );
  expect(assetKey('images/é a.b.png')).toBe('assets/images/é a.b.png');
});
