import type { Period } from '../stock/period.js';
import { Board, type Piece, type Row } from './board.js';
import { BoundedSearch } from './bounded-search.js';
import { sweepIn } from './forward-sweep.js';

/** A step looks at one item for one piece. Each budget is for a whole request. */
const STEPS_TO_SWEEP = 100_000;
const STEPS_TO_FIND_ROOM = 50_000;
const STEPS_TO_SAVE_MOVES = 5000;

export interface RoomRequest {
  readonly rows: readonly Row[];
  readonly busy: Period;
  /** The row of each unit that fits as things stand. */
  readonly placed: readonly Row[];
  /** How many more units are wanted. */
  readonly missing: number;
  /** The rows that new units may go on, by price, the preferred first, and how many more to try on each. */
  readonly tiers: readonly { rows: readonly Row[]; gain: number }[];
  /** With nothing fixed ahead the sweep has no budget: it is promised to succeed, and settles each piece once. */
  readonly isOpenField: boolean;
}

export interface Arrangement {
  /** The row of each new unit that found room. */
  readonly units: Row[];
  /** The existing pieces that changed rows. */
  readonly moves: Map<Piece, Row>;
}

/**
 * Makes room for new units by moving pieces between rows. It places one unit after another and stops at the
 * first that won't fit, so the answer for a smaller request is always the beginning of that for a larger.
 */
export function rearrange({ rows, busy, placed, missing, tiers, isOpenField }: RoomRequest): Arrangement {
  const board = new Board(rows);
  const finder = new BoundedSearch(board, STEPS_TO_FIND_ROOM);
  const saver = new BoundedSearch(board, STEPS_TO_SAVE_MOVES);
  const sweeps = { steps: isOpenField ? Infinity : STEPS_TO_SWEEP };
  const anyRow = tiers.flatMap((tier) => tier.rows);
  const tierOf = new Map(tiers.flatMap((tier) => tier.rows.map((row) => [row, tier.rows] as const)));
  let keepsTiers = true;
  const newUnit = (tier: readonly Row[]): Piece => ({
    ...busy,
    quantity: 1,
    choices: () => (keepsTiers ? tier : anyRow),
  });

  const place = (unit: Piece): boolean => {
    const mark = board.mark();
    const swept = sweepIn(board, unit, sweeps);
    const moves = board.movedSince(mark).length;
    if (swept && (moves <= 1 || saver.isSpent)) return true;
    board.undo(mark);
    if (!swept) return finder.place(unit);
    return saver.place(unit, moves - 1) || sweepIn(board, unit, { steps: Infinity });
  };

  const units = placed.map((row) => {
    const unit = newUnit(tierOf.get(row) ?? [row]);
    board.put(unit, row);
    return unit;
  });
  const fill = (tier: readonly Row[], gain: number): void => {
    const goal = Math.min(units.length + gain, placed.length + missing);
    while (units.length < goal) {
      const unit = newUnit(tier);
      if (!place(unit)) return;
      units.push(unit);
    }
  };
  for (const tier of tiers) fill(tier.rows, tier.gain);
  // Where a claim can move between tiers, a unit in a preferred tier may be blocking two others.
  keepsTiers = false;
  if (tiers.length > 1 && tiers.some(({ gain }) => gain === Infinity)) fill(anyRow, Infinity);

  const moves = new Map<Piece, Row>();
  for (const piece of board.movedSince(0)) {
    const row = board.rowOf(piece);
    if (row) moves.set(piece, row);
  }
  return { units: units.flatMap((unit) => board.rowOf(unit) ?? []), moves };
}
