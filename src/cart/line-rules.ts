import { isDeepStrictEqual } from 'node:util';
import { type AvailabilitySnapshot, type Demand, meanRegularPrice, overlaps } from '../catalog/index.js';
import { type Cart, type Line, lineStatus } from './cart.js';

export type LineRequest = Pick<
  Line,
  'productId' | 'guests' | 'parameters' | 'from' | 'until' | 'hasOwnDates'
>;

export function isSameRequest(a: LineRequest, b: LineRequest): boolean {
  return (
    a.productId === b.productId &&
    a.guests === b.guests &&
    a.from === b.from &&
    a.until === b.until &&
    a.hasOwnDates === b.hasOwnDates &&
    isDeepStrictEqual(a.parameters, b.parameters)
  );
}

/** Lines that differ in nothing but their quantity become one. It keeps the first one's id. */
export function joinTwins(lines: readonly Line[], now: number): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const index = joined.findIndex(
      (other) =>
        isSameRequest(other, line) &&
        other.price === line.price &&
        lineStatus(other, now) === lineStatus(line, now),
    );
    const twin = joined[index];
    if (twin) joined[index] = join(twin, line);
    else joined.push(line);
  }
  return joined;
}

function join(first: Line, second: Line): Line {
  return {
    ...first,
    quantity: first.quantity + second.quantity,
    regularPrice: meanRegularPrice([first, second]),
    holds: [...first.holds, ...second.holds],
  };
}

/**
 * The order in which a cart claims several things. A pool can take another item and a line that names its
 * product can't, so pools go last; and long stays go first, since short ones fit between them.
 */
export function byClaimingOrder(
  a: Pick<Line, 'isPool' | 'units'>,
  b: Pick<Line, 'isPool' | 'units'>,
): number {
  return Number(a.isPool) - Number(b.isPool) || (a.isPool ? b.units - a.units : 0);
}

/** What the planner must know of this cart to price more of a product. */
export function demandOf(
  { currency, lines, now }: Cart,
  { sellable, stay }: Pick<AvailabilitySnapshot, 'sellable' | 'stay'>,
  { quantity, guests }: Pick<Line, 'quantity' | 'guests'>,
): Demand {
  const own = lines.filter(({ productId }) => productId === sellable.id);
  if (sellable.isDated && !stay) {
    return {
      quantity,
      guests,
      currency,
      undated: own.filter((line) => lineStatus(line, now) === 'needs_dates'),
    };
  }
  const inCart = new Map<string, number>();
  for (const line of own) {
    const period = { from: line.from ?? -Infinity, until: line.until ?? Infinity };
    if (lineStatus(line, now) !== 'held' || (stay && !overlaps(period, stay))) continue;
    for (const hold of line.holds)
      inCart.set(hold.productId, (inCart.get(hold.productId) ?? 0) + hold.quantity);
  }
  return { quantity, guests, currency, inCart };
}
