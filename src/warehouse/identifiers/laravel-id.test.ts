import fc from 'fast-check';
import { laravelEncrypt } from '../../../test/support/laravel.js';
import { decryptLaravelId } from './laravel-id.js';

const bytes = (length) =>
  fc.uint8Array({ minLength: length, maxLength: length }).map((array) => Buffer.from(array));

test('an encrypted UUID is read under its key, and not once its iv is changed', () => {
  fc.assert(
    fc.property(fc.uuid(), bytes(32), bytes(16), fc.boolean(), (id, key, iv, isSerialized) => {
      const identifier = laravelEncrypt(isSerialized ? `s:36:"${id}";` : id, key, iv);
      // Flipping a bit of the iv flips one of the plain text, which only the mac can notice.
      const otherIv = Buffer.from(iv.map((byte, index) => (index === 7 ? byte ^ 1 : byte))).toString(
        'base64',
      );
      const forged = btoa(JSON.stringify({ ...JSON.parse(atob(identifier)), iv: otherIv }));

      expect(decryptLaravelId(identifier, key)).toBe(id);
      expect(decryptLaravelId(forged, key)).toBeNull();
    }),
  );
});

test('any other text is no encrypted id', () => {
  fc.assert(
    fc.property(
      fc.json(),
      (json) => decryptLaravelId(Buffer.from(json).toString('base64'), Buffer.alloc(32)) === null,
    ),
  );
});
