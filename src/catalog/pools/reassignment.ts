import { type Move, sumOf } from '../stock/allocation.js';
import { fewestFree, type Load } from '../stock/free-units.js';
import type { Part } from '../stock/offer.js';
import type { Period } from '../stock/period.js';
import type { Survey } from '../stock/survey.js';
import type { Piece, Row } from './board.js';
import { equalItems } from './equal-items.js';
import type { Candidate, Pick } from './pool-allocation.js';
import { rearrange } from './rearrangement.js';

export interface MovableClaim {
  readonly seq: number;
  readonly period: Period;
  readonly busy: Period;
}

/** All that lies ahead for one item. `claims` are those that must stay on it. */
export interface ItemSchedule extends Load {
  readonly part: Part;
  readonly movable: readonly MovableClaim[];
}

/** No arrangement yields more than the fewest units that the items have free at any instant. */
export function mostByReassigning({ offer, stay, own, parts, now }: Survey): number {
  if (!offer.reassign || !stay || own.free === 0 || own.busy.until <= now) return 0;
  const loads = parts.map(({ load }) => load);
  return fewestFree(loads, [own.busy.from, own.busy.until])[0] ?? 0;
}

/** Adds to the units that are free as things stand, up to `quantity`, by moving claims between items. */
export function reassign(
  { offer, own, now }: Survey,
  schedules: readonly ItemSchedule[],
  candidates: readonly Candidate[],
  free: readonly Pick[],
  quantity: number,
): { picks: Pick[]; moves: Move[] } {
  const rows = schedules.map((schedule) => ({ ...schedule, pieces: [] as Piece[] }));
  const itemOf = new Map<Row, string>(rows.map((row) => [row, row.part.id]));
  const rowsById = new Map(rows.map((row) => [row.part.id, row]));
  const rowsOf = ({ slot }: Candidate): Row[] => [rowsById.get(slot.part.id) ?? []].flat();

  const equalTo = equalItems(offer, rows);
  const seqOf = new Map<Piece, number>();
  for (const row of rows) {
    // The database gives them in no fixed order, and the search must be deterministic.
    for (const { seq, period, busy } of row.movable.toSorted((a, b) => a.seq - b.seq)) {
      let choices: readonly Row[] | undefined;
      const piece: Piece = {
        from: busy.from,
        until: busy.until,
        quantity: 1,
        choices: () => (choices ??= equalTo(row, period)),
      };
      row.pieces.push(piece);
      seqOf.set(piece, seq);
    }
  }

  const prices = [...new Set(candidates.map(({ cost }) => cost.price))];
  const { units, moves } = rearrange({
    rows,
    // What has passed is in nobody's way.
    busy: { from: Math.max(own.busy.from, now), until: own.busy.until },
    placed: free.flatMap((pick) => Array<Candidate>(pick.quantity).fill(pick.candidate).flatMap(rowsOf)),
    missing: quantity - sumOf(free),
    tiers: prices.map((price) => candidates.filter(({ cost }) => cost.price === price).flatMap(rowsOf)),
  });

  return {
    picks: candidates
      .map((candidate) => ({
        candidate,
        quantity: units.filter((row) => itemOf.get(row) === candidate.slot.part.id).length,
      }))
      .filter((pick) => pick.quantity > 0),
    moves: [...moves].flatMap(([piece, row]) => {
      const [seq, toItemId] = [seqOf.get(piece), itemOf.get(row)];
      return seq !== undefined && toItemId !== undefined ? { seq, toItemId } : [];
    }),
  };
}
