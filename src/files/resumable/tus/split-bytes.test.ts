import fc from 'fast-check';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { splitBytes } from './split-bytes.js';

test('runs are full but for the last, never empty, and lose no byte', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 20 }), async (arrays, size) => {
      const chunks = arrays.map((array) => Buffer.from(array));
      const whole = Buffer.concat(chunks);

      const runs = [];
      for await (const run of splitBytes(Readable.from(chunks), size))
        runs.push((await buffer(run)).toString('hex'));

      expect(runs).toEqual(whole.toString('hex').match(new RegExp(`.{1,${2 * size}}`, 'g')) ?? []);
    }),
  ));
