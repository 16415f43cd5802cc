import fc from 'fast-check';
import { overlaps } from '../rules/period.js';
import { Timeline } from './timeline.js';

const period = fc
  .tuple(
    fc.nat(40),
    fc.oneof({ weight: 20, arbitrary: fc.integer({ min: 1, max: 9 }) }, fc.constant(Infinity)),
  )
  .map(([from, length]) => ({ from, until: from + length }));

test('a timeline finds what a look at every entry finds, in the order of the starts', () => {
  fc.assert(
    fc.property(fc.array(fc.record({ entry: period, leaves: fc.boolean() })), period, (entries, asked) => {
      const timeline = new Timeline();
      for (const { entry } of entries) timeline.add(entry);
      for (const { entry, leaves } of entries) if (leaves) timeline.remove(entry);

      const expected = entries.flatMap(({ entry, leaves }) =>
        !leaves && overlaps(entry, asked) ? entry : [],
      );
      expect(timeline.during(asked)).toEqual(expected.sort((a, b) => a.from - b.from));
    }),
    { numRuns: 500 },
  );
});
