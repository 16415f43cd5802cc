import type { Load } from '../rules/free-units.js';
import { type Busy, firstExcess } from '../rules/peak-occupancy.js';
import { overlaps, type Period } from '../rules/period.js';
import type { Timeline } from './timeline.js';

/** One booked unit that may change items. */
export interface MovableClaim extends Busy {
  readonly quantity: 1;
  /** The items that it may be on, the preferred first. */
  choices(): readonly ArrangedItem[];
}

/** One item: what is fixed to it, and the movable claims that are on it just now. */
export interface ArrangedItem extends Load {
  readonly movables: Timeline<MovableClaim>;
}

/** Where each claim is. Every change can be undone, so a search can try things out. */
export class Arrangement {
  private readonly places = new Map<MovableClaim, ArrangedItem>();
  private readonly history: [MovableClaim, ArrangedItem | undefined][] = [];

  constructor(items: readonly ArrangedItem[]) {
    for (const item of items) for (const claim of item.movables) this.places.set(claim, item);
  }

  itemOf(claim: MovableClaim): ArrangedItem | undefined {
    return this.places.get(claim);
  }

  /** With no item, the claim is taken out of the arrangement. */
  put(claim: MovableClaim, item: ArrangedItem | undefined): void {
    this.history.push([claim, this.places.get(claim)]);
    this.set(claim, item);
  }

  /** A point to come back to. */
  mark(): number {
    return this.history.length;
  }

  undo(mark: number): void {
    for (const [claim, item] of this.history.splice(mark).reverse()) this.set(claim, item);
  }

  /** The claims that were on one item at the mark, each with the other one that it is on now. */
  movesSince(mark: number): Map<MovableClaim, ArrangedItem> {
    const moves = new Map<MovableClaim, ArrangedItem>();
    for (const [claim, origin] of new Map(this.history.slice(mark).reverse())) {
      const item = this.places.get(claim);
      if (origin && item && item !== origin) moves.set(claim, item);
    }
    return moves;
  }

  private set(claim: MovableClaim, item: ArrangedItem | undefined): void {
    this.places.get(claim)?.movables.remove(claim);
    if (item) this.places.set(claim, item);
    else this.places.delete(claim);
    item?.movables.add(claim);
  }
}

/** What a look at the item for the period counts in a search's budget. One with many units has many claims to sort. */
export function stepsAt({ stock, claims, movables }: ArrangedItem, period: Period): number {
  return stock === 1 ? 1 : 1 + Math.floor((claims.length + movables.during(period).length) / 8);
}

/** The same for all the items that the claim may go on. */
export function stepsFor(claim: MovableClaim): number {
  return claim.choices().reduce((steps, item) => steps + stepsAt(item, claim), 0);
}

export function isClosed(item: ArrangedItem, period: Period): boolean {
  return item.stock === 0 || item.closures.some((closure) => overlaps(closure, period));
}

/**
 * The claims that are in the way at the first instant when the item has no unit left for `period`.
 * Undefined if it has one throughout, and empty if fixed claims alone fill it.
 */
export function obstacles(item: ArrangedItem, period: Period): MovableClaim[] | undefined {
  const near = item.movables.during(period);
  const full = firstExcess([...item.claims, ...near], period, item.stock - 1);
  return full === undefined ? undefined : near.filter(({ from, until }) => from <= full && full < until);
}
