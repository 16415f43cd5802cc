import { overlaps } from '../stock/period.js';
import { type Board, isClosed, obstacles, type Piece, type Row } from './board.js';

/**
 * Places a piece by displacing only pieces that start no earlier, and then places those the same way, in
 * the order of their starts. Each piece is settled once, so it needs no backtracking.
 *
 * It can't fail while the items have a unit free at every instant, any piece may go on any of them, and
 * nothing is fixed in the future: when a piece starts, some item has a free unit, and whatever else is
 * coming on that item starts later and so can be displaced. It leaves the board changed if it fails.
 */
export function sweepIn(board: Board, newcomer: Piece, budget: { steps: number }): boolean {
  const settled = new Set<Piece>();
  const waiting = [newcomer];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    budget.steps -= piece.choices().length;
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

function displacedBy(piece: Piece, row: Row, settled: ReadonlySet<Piece>): Piece[] | undefined {
  if (isTakenAtStart(row, piece) || isClosed(row, piece)) return undefined;
  const displaced: Piece[] = [];
  let staying = row.pieces.filter((other) => overlaps(other, piece));
  for (let crowd = obstacles(row, piece, staying); crowd; crowd = obstacles(row, piece, staying)) {
    const [longest] = crowd
      .filter((other) => other.from >= piece.from && !settled.has(other))
      .sort((a, b) => b.until - a.until);
    if (!longest) return undefined;
    displaced.push(longest);
    staying = staying.filter((other) => other !== longest);
  }
  return displaced;
}

/** Only a short cut: in a busy pool it rules out most rows at little cost. */
function isTakenAtStart({ pieces, stock }: Row, piece: Piece): boolean {
  let taken = 0;
  for (const { from, until } of pieces) if (from < piece.from && piece.from < until) taken++;
  return taken >= stock;
}
