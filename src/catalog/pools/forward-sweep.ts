import { sumOf } from '../rules/allocation.js';
import type { Busy } from '../rules/peak-occupancy.js';
import { overlaps } from '../rules/period.js';
import { type Board, isClosed, type Piece, type Row } from './board.js';
import type { Pacer } from './pacer.js';

/**
 * Places a piece by displacing only pieces that start no earlier, and then places those the same way, in
 * the order of their starts. Each piece is settled once, so it needs no backtracking.
 *
 * It can't fail while the items have a unit free at every instant, any piece may go on any of them, and
 * nothing is fixed in the future: when a piece starts, some item has a free unit, and whatever else is
 * coming on that item starts later and so can be displaced. It leaves the board changed if it fails.
 */
export async function sweepIn(
  board: Board,
  newcomer: Piece,
  budget: { steps: number },
  pacer: Pacer,
): Promise<boolean> {
  const settled = new Set<Piece>();
  const waiting = [newcomer];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const steps = piece.choices().length;
    budget.steps -= steps;
    await pacer.after(steps);
    const landing = budget.steps >= 0 && bestLanding(piece, settled);
    if (!landing) return false;
    for (const displaced of landing.displaced) board.put(displaced, undefined);
    board.put(piece, landing.row);
    settled.add(piece);
    waiting.push(...landing.displaced);
    waiting.sort((a, b) => b.from - a.from);
  }
  return true;
}

interface Landing {
  row: Row;
  displaced: Piece[];
}

/** The row that displaces the fewest pieces, and among those the shortest, which are easiest to place again. */
function bestLanding(piece: Piece, settled: ReadonlySet<Piece>): Landing | undefined {
  const length = (pieces: Piece[]): number => pieces.reduce((sum, { from, until }) => sum + until - from, 0);
  let best: Landing | undefined;
  for (const row of piece.choices()) {
    const displaced = displacedBy(piece, row, settled);
    if (!displaced) continue;
    if (displaced.length === 0) return { row, displaced };
    const gain =
      best && (best.displaced.length - displaced.length || length(best.displaced) - length(displaced));
    if (gain === undefined || gain > 0) best = { row, displaced };
  }
  return best;
}

/** The pieces that must leave the row for this one. Undefined if it can't land there. */
function displacedBy(piece: Piece, row: Row, settled: ReadonlySet<Piece>): Piece[] | undefined {
  const near = row.pieces.during(piece);
  // Only a short cut: in a busy pool most rows are full when the piece starts.
  if ((near[row.stock - 1]?.from ?? Infinity) < piece.from || isClosed(row, piece)) return undefined;
  const fixed = row.claims.filter((claim) => overlaps(claim, piece));
  const movable = near.filter((other) => other.from >= piece.from && !settled.has(other));
  if (row.stock > 1) return fewestToGo([...fixed, ...near], movable, row.stock);
  return fixed.length === 0 && movable.length === near.length ? near : undefined;
}

/** Goes through an item's claims as they start. Whenever they leave no unit, the one that stays longest must go. */
function fewestToGo(claims: readonly Busy[], movable: readonly Piece[], stock: number): Piece[] | undefined {
  const loose = new Set<Busy>(movable);
  const mayGo = (other: Busy): other is Piece => loose.has(other);
  const displaced: Piece[] = [];
  let present: Busy[] = [];
  for (const arrival of claims.toSorted((a, b) => a.from - b.from)) {
    present = present.filter(({ until }) => until > arrival.from);
    present.push(arrival);
    while (sumOf(present) >= stock) {
      const [longest] = present.filter(mayGo).sort((a, b) => b.until - a.until);
      if (!longest) return undefined;
      displaced.push(longest);
      present.splice(present.indexOf(longest), 1);
    }
  }
  return displaced;
}
