import { z } from 'zod';
import { oneOf } from './fields.js';

describe('one of several names', () => {
  const Storage = oneOf(['local', 'S3']);

  test.each([
    [' LOCAL ', 'local'],
    ['s3', 'S3'],
  ])('"%s" is read as %s', (typed, name) => {
    expect(Storage.parse(typed)).toBe(name);
  });

  test.each(['disk', '', 3, null, undefined])('%p is refused with the names to choose from', (typed) => {
    expect(Storage.safeParse(typed).error?.issues).toMatchObject([{ values: ['local', 'S3'] }]);
  });

  test('is described as a required enum', () => {
    expect(z.toJSONSchema(z.object({ storage: Storage }), { io: 'input' })).toMatchObject({
      properties: { storage: { type: 'string', enum: ['local', 'S3'] } },
      required: ['storage'],
    });
  });
});
