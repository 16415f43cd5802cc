import type { Move } from '../rules/allocation.js';
import type { Load } from '../rules/free-units.js';
import type { Part } from '../rules/offer.js';
import type { Period } from '../rules/period.js';
import type { Piece, Row } from './board.js';
import type { EqualItems } from './equal-items.js';
import type { Field } from './fields.js';
import type { Candidate, Pick } from './pool-allocation.js';
import { rearrange } from './rearrangement.js';
import { Timeline } from './timeline.js';

interface MovableClaim {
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

/** A field's free units, and `gained` more. Each of its candidates has a pick, if only of 0. */
export interface FieldPlan extends PoolPlan {
  readonly gained: number;
}

export interface Shortfall {
  readonly field: Field;
  readonly busy: Period;
  /** How many units are wanted of the field, besides those that are free as things stand. */
  readonly missing: number;
  readonly equals: EqualItems;
  /** The field's part of the request's steps. */
  readonly share: number;
}

/** For a certain field. Its picks are right in number and price, but name no item that could be claimed. */
export function promise({ field, missing }: Shortfall): FieldPlan {
  const picks = field.tiers
    .flat()
    .map((candidate, index) => ({ candidate, quantity: candidate.free + (index === 0 ? missing : 0) }));
  return { picks, moves: [], gained: missing };
}

/** Puts a field's claims and items on a board, rearranges it, and reads the picks and the moves off it. */
export async function reassign(
  schedules: ReadonlyMap<Part, ItemSchedule>,
  shortfall: Shortfall,
): Promise<FieldPlan> {
  const { field, busy, missing, equals, share } = shortfall;
  const rows = field.items
    .flatMap((item) => schedules.get(item) ?? [])
    .map((schedule) => ({ ...schedule, pieces: new Timeline<Piece>() }));
  const rowByPart = new Map<Part, Row>(rows.map((row) => [row.part, row]));
  const rowOf = ({ slot }: Candidate): Row => {
    const row = rowByPart.get(slot.part);
    if (!row) throw new Error(`The schedule of ${slot.part.id} was not read.`);
    return row;
  };
  const equalRows = (item: Part, period: Period): readonly Row[] => {
    if (equals.isConstant) return rows;
    const labelOf = equals.labelsOver(period);
    return rows.filter(({ part }) => labelOf(part) === labelOf(item));
  };

  const seqOf = new Map<Piece, number>();
  for (const row of rows) {
    // The database gives them in no fixed order, and the search must be deterministic.
    for (const claim of row.movable.toSorted((a, b) => a.seq - b.seq)) {
      let choices: readonly Row[] | undefined;
      const piece: Piece = {
        from: claim.busy.from,
        until: claim.busy.until,
        quantity: 1,
        choices: () => (choices ??= equalRows(row.part, claim.period)),
      };
      row.pieces.add(piece);
      seqOf.set(piece, claim.seq);
    }
  }

  const candidates = field.tiers.flat();
  const placed = candidates.flatMap((candidate) => Array<Row>(candidate.free).fill(rowOf(candidate)));
  const tiers = field.tiers.map((tier) => tier.map(rowOf));
  const { units, moves } = await rearrange({
    rows,
    busy,
    placed,
    missing,
    tiers,
    isOpenField: field.isOpen,
    share,
  });

  const itemIdOf = new Map<Row, string>(rows.map((row) => [row, row.part.id]));
  return {
    gained: units.length - placed.length,
    picks: candidates.map((candidate) => {
      const row = rowOf(candidate);
      return { candidate, quantity: units.filter((unit) => unit === row).length };
    }),
    moves: [...moves].flatMap(([piece, row]) => {
      const [seq, toItemId] = [seqOf.get(piece), itemIdOf.get(row)];
      return seq !== undefined && toItemId !== undefined ? { seq, toItemId } : [];
    }),
  };
}
