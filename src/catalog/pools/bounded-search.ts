import {
  type Arrangement,
  isClosed,
  obstacles,
  stepsAt,
  type MovableClaim,
  type ArrangedItem,
} from './arrangement.js';

/** Deeper chains are out of reach of any budget, and this keeps the stack small. */
const MAX_MOVES = 48;

/**
 * Tries every way to place a claim with one move, then with two, and so on, until its steps run out.
 * Given the steps it finds an arrangement whenever there is one: follow any true arrangement, and wherever
 * an item is too full, one of the claims in the way belongs elsewhere in it.
 */
export class BoundedSearch {
  private readonly settled = new Set<MovableClaim>();
  private wantedMoreMoves = false;

  constructor(
    private readonly arrangement: Arrangement,
    private stepsLeft: number,
  ) {}

  get isSpent(): boolean {
    return this.stepsLeft <= 0;
  }

  /** Leaves the arrangement as it was if it fails. */
  place(newcomer: MovableClaim, maxMoves = MAX_MOVES): boolean {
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

  private placeAll([claim, ...waiting]: readonly MovableClaim[], moves: number): boolean {
    if (!claim) return true;
    this.settled.add(claim);
    for (const item of claim.choices()) {
      if (this.stepsLeft <= 0) break;
      if (!isClosed(item, claim) && this.placeOn(item, claim, waiting, moves)) return true;
    }
    this.settled.delete(claim);
    return false;
  }

  private placeOn(
    item: ArrangedItem,
    claim: MovableClaim,
    waiting: readonly MovableClaim[],
    moves: number,
  ): boolean {
    if (this.isSpent) return false;
    this.stepsLeft -= stepsAt(item, claim);
    const mark = this.arrangement.mark();
    const crowd = obstacles(item, claim);
    if (!crowd) {
      this.arrangement.put(claim, item);
      if (this.placeAll(waiting, moves)) return true;
      this.arrangement.undo(mark);
      return false;
    }
    for (const other of crowd.filter((candidate) => !this.settled.has(candidate))) {
      if (this.stepsLeft <= 0) break;
      if (moves === 0) {
        this.wantedMoreMoves = true;
        break;
      }
      this.arrangement.put(other, undefined);
      if (this.placeOn(item, claim, [...waiting, other], moves - 1)) return true;
      this.arrangement.undo(mark);
    }
    return false;
  }
}
