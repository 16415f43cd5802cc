import { type Move, sumOf } from '../stock/allocation.js';
import type { Load } from '../stock/free-units.js';
import type { Part } from '../stock/offer.js';
import type { Period } from '../stock/period.js';
import type { Piece, Row } from './board.js';
import type { EqualItems } from './equal-items.js';
import type { Candidate, Pick } from './pool-allocation.js';
import { rearrange } from './rearrangement.js';
import type { Tier } from './tiers.js';

export interface MovableClaim {
  readonly seq: number;
  readonly period: Period;
  readonly busy: Period;
}

/** One item's claims. `claims` are those that must stay on it. */
export interface ItemSchedule extends Load {
  readonly part: Part;
  readonly movable: readonly MovableClaim[];
}

export interface PoolPlan {
  readonly picks: readonly Pick[];
  readonly moves: readonly Move[];
}

export interface Shortfall {
  readonly busy: Period;
  /** The units that are free as things stand. */
  readonly free: readonly Pick[];
  readonly missing: number;
  readonly tiers: readonly Tier[];
  readonly equals: EqualItems;
  /** Nothing that starts after the request is fixed to an item, so the sweep will succeed if it may go on. */
  readonly isOpenField: boolean;
}

/** Puts claims and items on a board, rearranges it, and reads the picks and the moves off it. */
export function reassign(schedules: readonly ItemSchedule[], shortfall: Shortfall): PoolPlan {
  const { busy, free, missing, tiers, equals, isOpenField } = shortfall;
  const rows = schedules.map((schedule) => ({ ...schedule, pieces: [] as Piece[] }));
  const rowByPart = new Map<Part, Row>(rows.map((row) => [row.part, row]));
  const rowsOf = ({ slot }: Candidate): Row[] => [rowByPart.get(slot.part) ?? []].flat();

  const seqOf = new Map<Piece, number>();
  const constantEquals = new Map<string | undefined, Row[]>();
  for (const row of rows) {
    // The database gives them in no fixed order, and the search must be deterministic.
    for (const { seq, period, busy } of row.movable.toSorted((a, b) => a.seq - b.seq)) {
      let choices: readonly Row[] | undefined;
      const findEquals = (): Row[] => {
        const labelOf = equals.labelsOver(period);
        const label = labelOf(row.part);
        const equal = constantEquals.get(label) ?? rows.filter(({ part }) => labelOf(part) === label);
        if (equals.isConstant) constantEquals.set(label, equal);
        return equal;
      };
      const piece: Piece = {
        from: busy.from,
        until: busy.until,
        quantity: 1,
        choices: () => (choices ??= findEquals()),
      };
      row.pieces.push(piece);
      seqOf.set(piece, seq);
    }
  }

  const { units, moves } = rearrange({
    rows,
    busy,
    missing,
    isOpenField,
    placed: free.flatMap(({ candidate, quantity }) =>
      Array<Candidate>(quantity).fill(candidate).flatMap(rowsOf),
    ),
    tiers: tiers.map(({ candidates, gain }) => ({ rows: candidates.flatMap(rowsOf), gain })),
  });

  const itemIdOf = new Map<Row, string>(rows.map((row) => [row, row.part.id]));
  const picks = tiers
    .flatMap(({ candidates }) => candidates)
    .map((candidate) => {
      const [row] = rowsOf(candidate);
      return { candidate, quantity: units.filter((unit) => unit === row).length };
    });
  return {
    picks: sumOf(picks) > sumOf(free) ? picks.filter(({ quantity }) => quantity > 0) : free,
    moves: [...moves].flatMap(([piece, row]) => {
      const [seq, toItemId] = [seqOf.get(piece), itemIdOf.get(row)];
      return seq !== undefined && toItemId !== undefined ? { seq, toItemId } : [];
    }),
  };
}
