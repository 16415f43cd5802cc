import { type Board, isClosed, obstacles, type Piece, type Row } from './board.js';

/** Deeper chains are out of reach of any budget, and this keeps the stack small. */
const MAX_MOVES = 48;

/**
 * Tries every way to place a piece with one move, then with two, and so on, until its steps run out.
 * Given the steps it finds an arrangement whenever there is one: follow any true arrangement, and wherever
 * a row is too full, one of the pieces in the way belongs elsewhere in it.
 */
export class BoundedSearch {
  private readonly settled = new Set<Piece>();
  private wantedMoreMoves = false;

  constructor(
    private readonly board: Board,
    private stepsLeft: number,
  ) {}

  get isSpent(): boolean {
    return this.stepsLeft <= 0;
  }

  /** Leaves the board as it was if it fails. */
  place(newcomer: Piece, maxMoves = MAX_MOVES): boolean {
    for (let moves = 1; moves <= Math.min(maxMoves, MAX_MOVES) && this.stepsLeft > 0; moves++) {
      this.settled.clear();
      this.wantedMoreMoves = false;
      if (this.placeAll([newcomer], moves)) return true;
      if (this.isExhausted()) break;
    }
    return false;
  }

  /** Whether the last round tried everything, so that more moves would not help. */
  private isExhausted(): boolean {
    return !this.wantedMoreMoves;
  }

  private placeAll([piece, ...waiting]: readonly Piece[], moves: number): boolean {
    if (!piece) return true;
    this.settled.add(piece);
    for (const row of piece.choices()) {
      if (this.stepsLeft <= 0) break;
      if (!isClosed(row, piece) && this.placeOn(row, piece, waiting, moves)) return true;
    }
    this.settled.delete(piece);
    return false;
  }

  private placeOn(row: Row, piece: Piece, waiting: readonly Piece[], moves: number): boolean {
    if (this.stepsLeft-- <= 0) return false;
    const mark = this.board.mark();
    const crowd = obstacles(row, piece);
    if (!crowd) {
      this.board.put(piece, row);
      if (this.placeAll(waiting, moves)) return true;
      this.board.undo(mark);
      return false;
    }
    for (const other of crowd.filter((candidate) => !this.settled.has(candidate))) {
      if (moves === 0) {
        this.wantedMoreMoves = true;
        break;
      }
      this.board.put(other, undefined);
      if (this.placeOn(row, piece, [...waiting, other], moves - 1)) return true;
      this.board.undo(mark);
    }
    return false;
  }
}
