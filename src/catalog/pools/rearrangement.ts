import type { Period } from '../rules/period.js';
import { Board, type Piece, type Row } from './board.js';
import { BoundedSearch } from './bounded-search.js';
import { sweepIn } from './forward-sweep.js';
import { Pacer } from './pacer.js';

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
  /** The rows that new units may go on, by price, the preferred first. */
  readonly tiers: readonly (readonly Row[])[];
  /** With nothing fixed ahead the sweep has no budget: it is promised to succeed, and settles each piece once. */
  readonly isOpenField: boolean;
  /** The part of each budget that these rows may use, up to 1. */
  readonly share: number;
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
export async function rearrange(request: RoomRequest): Promise<Arrangement> {
  const { rows, busy, placed, missing, tiers, isOpenField, share } = request;
  const board = new Board(rows);
  const finder = new BoundedSearch(board, STEPS_TO_FIND_ROOM * share);
  const saver = new BoundedSearch(board, STEPS_TO_SAVE_MOVES * share);
  const sweeps = { steps: isOpenField ? Infinity : STEPS_TO_SWEEP * share };
  const pacer = new Pacer();
  const anyRow = tiers.flat();
  const tierOf = new Map(tiers.flatMap((tier) => tier.map((row) => [row, tier] as const)));
  let keepsTiers = true;
  // Spreading `busy` would give units a hidden class of their own, which halves the sweep's speed.
  const newUnit = (tier: readonly Row[]): Piece => ({
    from: busy.from,
    until: busy.until,
    quantity: 1,
    choices: () => (keepsTiers ? tier : anyRow),
  });

  const place = async (unit: Piece): Promise<boolean> => {
    const mark = board.mark();
    const swept = await sweepIn(board, unit, sweeps, pacer);
    const moves = board.movedSince(mark).length;
    if (swept && (moves <= 1 || saver.isSpent)) return true;
    board.undo(mark);
    if (!swept) return finder.place(unit);
    return saver.place(unit, moves - 1) || sweepIn(board, unit, { steps: Infinity }, pacer);
  };

  const units = placed.map((row) => {
    const unit = newUnit(tierOf.get(row) ?? [row]);
    board.put(unit, row);
    return unit;
  });
  const fill = async (tier: readonly Row[]): Promise<void> => {
    while (units.length < placed.length + missing) {
      const unit = newUnit(tier);
      if (!(await place(unit))) return;
      units.push(unit);
    }
  };
  for (const tier of tiers) await fill(tier);
  // Where a claim can move between tiers, a unit in a preferred tier may be blocking two others.
  keepsTiers = false;
  if (tiers.length > 1) await fill(anyRow);

  const moves = new Map<Piece, Row>();
  for (const piece of board.movedSince(0)) {
    const row = board.rowOf(piece);
    if (row) moves.set(piece, row);
  }
  return { units: units.flatMap((unit) => board.rowOf(unit) ?? []), moves };
}
