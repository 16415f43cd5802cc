import type { Load } from '../rules/free-units.js';
import { type Busy, firstExcess } from '../rules/peak-occupancy.js';
import { overlaps, type Period } from '../rules/period.js';
import type { Timeline } from './timeline.js';

/** One booked unit that may change items. */
export interface Piece extends Busy {
  readonly quantity: 1;
  /** The items that it may be on, the preferred first. */
  choices(): readonly Row[];
}

/** One item: what is fixed to it, and the pieces that are on it just now. */
export interface Row extends Load {
  readonly pieces: Timeline<Piece>;
}

/** Where each piece is. Every change can be undone, so a search can try things out. */
export class Board {
  private readonly places = new Map<Piece, Row>();
  private readonly history: [Piece, Row | undefined][] = [];

  constructor(rows: readonly Row[]) {
    for (const row of rows) for (const piece of row.pieces) this.places.set(piece, row);
  }

  rowOf(piece: Piece): Row | undefined {
    return this.places.get(piece);
  }

  /** With no row, the piece is lifted off the board. */
  put(piece: Piece, row: Row | undefined): void {
    this.history.push([piece, this.places.get(piece)]);
    this.set(piece, row);
  }

  /** A point to come back to. */
  mark(): number {
    return this.history.length;
  }

  undo(mark: number): void {
    for (const [piece, row] of this.history.splice(mark).reverse()) this.set(piece, row);
  }

  /** The pieces that were on one row at the mark, and are on another now. */
  movedSince(mark: number): Piece[] {
    const origins = new Map(this.history.slice(mark).reverse());
    return [...origins]
      .filter(([piece, origin]) => origin && origin !== this.places.get(piece))
      .map(([piece]) => piece);
  }

  private set(piece: Piece, row: Row | undefined): void {
    this.places.get(piece)?.pieces.remove(piece);
    if (row) this.places.set(piece, row);
    else this.places.delete(piece);
    row?.pieces.add(piece);
  }
}

export function isClosed(row: Row, period: Period): boolean {
  return row.stock === 0 || row.closures.some((closure) => overlaps(closure, period));
}

/**
 * The pieces that are in the way at the first instant when the row has no unit left for `period`.
 * Undefined if it has one throughout, and empty if fixed claims alone fill it.
 */
export function obstacles(row: Row, period: Period): Piece[] | undefined {
  const near = row.pieces.during(period);
  const full = firstExcess([...row.claims, ...near], period, row.stock - 1);
  return full === undefined ? undefined : near.filter(({ from, until }) => from <= full && full < until);
}
