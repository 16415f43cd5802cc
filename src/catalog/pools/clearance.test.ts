import fc from 'fast-check';
import { fewestFree, freeUnits } from '../rules/free-units.js';
import { clearanceFor } from './clearance.js';
import { movesToClear } from './reassignment.js';

const stay = fc.record({ gap: fc.nat(4), length: fc.integer({ min: 1, max: 4 }) });
const row = fc.array(stay, { minLength: 160, maxLength: 160 });
/** For each item, the stays of each of its units. */
const pool = fc.array(fc.array(row, { minLength: 1, maxLength: 2 }), { minLength: 70, maxLength: 70 });

test('slice by slice, all the units that every instant has free become free throughout, and no item is ever overfull', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(pool)), async (drawn) => {
      const parts = drawn.map((units, index) => ({ id: `item ${index}`, stock: units.length }));
      const claims = drawn
        .flatMap((units, index) =>
          units.flatMap((stays) => {
            let until = 0;
            return stays.map(({ gap, length }) => ({
              from: until + gap,
              until: (until += gap + length),
              itemId: parts[index].id,
            }));
          }),
        )
        .map((claim, seq) => ({ ...claim, seq, quantity: 1 }));
      const loadOf = ({ id, stock }) => ({
        stock,
        closures: [],
        claims: claims.filter(({ itemId }) => itemId === id),
      });
      const busy = { from: 20, until: 600 };
      const tier = parts.map((part) => ({ supply: { part, load: loadOf(part) }, free: 0 }));
      const [missing] = fewestFree(parts.map(loadOf), [busy]);

      const { units, slices } = clearanceFor(
        { sellable: {} },
        { group: { items: parts, tiers: [tier] }, busy, missing },
      );
      for (const slice of slices) {
        const scheduleOf = (part) => ({
          ...{ part, stock: part.stock, claims: [], closures: [] },
          movable: loadOf(part).claims.map((claim) => ({ seq: claim.seq, period: claim, busy: claim })),
        });
        const schedules = new Map(parts.map((part) => [part, scheduleOf(part)]));
        for (const { seq, toItemId } of await movesToClear(schedules, { isConstant: true }, units, slice))
          claims[seq].itemId = toItemId;
        const overfull = parts.filter(
          (part) => freeUnits({ ...loadOf(part), stock: part.stock + 1 }, { from: 0, until: Infinity }) === 0,
        );
        expect(overfull).toEqual([]);
      }

      expect(slices.length).toBeGreaterThan(1);
      expect(parts.reduce((sum, part) => sum + freeUnits(loadOf(part), busy), 0)).toBe(missing);
    }),
    { numRuns: 1 },
  );
});
