import fc from 'fast-check';
import { changesOf } from './feed-changes.js';

const listed = fc
  .tuple(fc.nat(20), fc.integer({ min: 1, max: 6 }), fc.constantFrom(null, 'a', 'b', 'c'))
  .map(([from, length, uidHash]) => ({ from, until: from + length, uidHash }));
const feeds = fc.array(listed, { maxLength: 8 });
const moment = fc.record({ now: fc.integer({ min: -1, max: 12 }), hasOneUnit: fc.boolean() });
const known = (stays) => stays.map((stay, index) => ({ ...stay, id: String(index) }));
const periodsOf = (stays) => stays.map(({ from, until }) => `${from}-${until}`).sort();

test('the same periods are no change, in any order and under any UIDs', () => {
  fc.assert(
    fc.property(feeds, feeds, moment, (stays, others, when) => {
      const again = stays
        .map((stay, index) => ({ ...stay, uidHash: others[index]?.uidHash ?? null }))
        .reverse();
      expect(changesOf(known(stays), { stays: again, skipped: [] }, when)).toEqual({
        added: [],
        moved: [],
        gone: [],
      });
    }),
  );
});

test('the changes turn the last feed into the new one, each event taking one stay', () => {
  fc.assert(
    fc.property(feeds, feeds, moment, (before, stays, when) => {
      const { added, moved, gone } = changesOf(known(before), { stays, skipped: [] }, when);
      const changed = [...moved, ...gone].map(({ id }) => id);
      const after = [...known(before).filter(({ id }) => !changed.includes(id)), ...moved, ...added];
      const isToCome = ({ until }) => until > when.now;

      expect(new Set(changed).size).toBe(changed.length);
      const isInsideBegun = (stay) =>
        when.hasOneUnit &&
        gone.some(({ from, until }) => from <= when.now && from <= stay.from && stay.until <= until);
      const counted = (list) => periodsOf(list.filter((stay) => isToCome(stay) && !isInsideBegun(stay)));
      expect(counted(after)).toEqual(counted(stays));
    }),
  );
});

test('beside an unreadable event no stay goes, and none moves but by its own UID', () => {
  fc.assert(
    fc.property(feeds, feeds, moment, (before, stays, when) => {
      const { moved, gone } = changesOf(
        known(before),
        { stays, skipped: [{ uidHash: 'z', isUnreadable: true }] },
        when,
      );
      expect(gone).toEqual([]);
      expect(moved.filter(({ id, uidHash }) => uidHash === null || before[id].uidHash !== uidHash)).toEqual(
        [],
      );
    }),
  );
});

test('among several units, a new guest is not taken for one who has arrived and left the feed', () => {
  const [arrived, next] = [known([{ from: 0, until: 5, uidHash: 'a' }]), { from: 3, until: 8, uidHash: 'b' }];
  expect(changesOf(arrived, { stays: [next], skipped: [] }, { now: 1, hasOneUnit: false })).toEqual({
    added: [next],
    moved: [],
    gone: arrived,
  });
});
