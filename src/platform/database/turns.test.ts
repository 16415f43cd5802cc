import fc from 'fast-check';
import { Turns } from './turns.js';

const settle = () => new Promise((resolve) => setImmediate(resolve));

test('no name ever has more than two holders, and everyone gets a turn', async () => {
  const wishes = fc.array(fc.subarray(['a', 'b', 'c', 'd'], { minLength: 1 }), {
    minLength: 1,
    maxLength: 25,
  });
  await fc.assert(
    fc.asyncProperty(wishes, fc.infiniteStream(fc.nat()), async (all, choices) => {
      const [turns, holders] = [new Turns(), []];
      for (const names of all) void turns.take(names, Infinity).then(() => holders.push(names));

      for (let done = 0; done < all.length; done++) {
        await settle();
        expect(holders).not.toEqual([]);
        for (const name of 'abcd')
          expect(holders.filter((names) => names.includes(name)).length).toBeLessThan(3);
        turns.giveBack(holders.splice(choices.next().value % holders.length, 1)[0]);
      }
      expect([1, 2, 3].map(() => turns.tryTake([...'abcd']))).toEqual([true, true, false]);
    }),
    { numRuns: 50 },
  );
});

test('the first in line keeps what it needs from newcomers, and those behind it keep nothing', async () => {
  const turns = new Turns();
  turns.tryTake(['pool']);
  turns.tryTake(['pool']);
  const first = turns.take(['pool', 'mug'], Infinity);
  void turns.take(['pool', 'cap'], Infinity);

  expect([turns.tryTake(['mug']), turns.tryTake(['cap'])]).toEqual([false, true]);
  turns.giveBack(['pool']);
  expect(await first).toBe(true);
});

test('one who gives up leaves the line, and frees what was kept for it', async () => {
  const turns = new Turns();
  turns.tryTake(['pool']);
  turns.tryTake(['pool']);

  expect(await turns.take(['pool', 'mug'], 0)).toBe(false);
  expect(turns.tryTake(['mug'])).toBe(true);
});
