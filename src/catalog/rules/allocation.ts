import { costOf, type Cost, type PriceRun, unitPricesOf } from './tariff.js';
import type { Need, AvailabilitySnapshot } from './availability-snapshot.js';

/** What is asked of a sellable, besides its period. */
export interface Demand {
  readonly quantity: number;
  readonly currency: string;
  /** For each of the quantity. */
  readonly guests?: number;
  /** For a claim by hand, an agreed price, or what is sold already. Then a pool also gives its items that have no price, last. */
  readonly needsNoPrice?: boolean;
  /** The units of this pool, by item, that the cart holds for this period. They count in an `average`. */
  readonly inCart?: ReadonlyMap<string, number>;
  /** This cart's units of the product that have no dates either, and so have no claims to count. */
  readonly undated?: readonly { quantity: number; price: number }[];
}

export interface Share {
  readonly need: Need;
  readonly quantity: number;
}

/** Units at one price, and the claims that they take. `cost` is for one unit over the whole period. */
export interface Lot {
  readonly quantity: number;
  readonly cost: Cost | null;
  readonly shares: readonly Share[];
}

/** A claim that changes items to make room. */
export interface ClaimMove {
  readonly seq: number;
  readonly toItemId: string;
}

export interface Allocation {
  /** How many can be had. It is exact when it is less than was asked for, and `lots` is then empty. */
  readonly available: number;
  readonly lots: readonly Lot[];
  readonly moves: readonly ClaimMove[];
}

/** For a product with stock of its own, and for a bundle, which is as available as its scarcest component. */
export function allocate(
  { sellable, stay, own, parts }: AvailabilitySnapshot,
  { quantity, currency, undated = [] }: Demand,
): Allocation {
  const free = Math.min(own.free, ...parts.map((supply) => Math.floor(supply.free / supply.part.quantity)));
  const available = Math.max(0, free - sumOf(undated));
  if (available < quantity) return { available, lots: [], moves: [] };

  const supplies = sellable.kind === 'bundle' ? parts : [own];
  const shares = supplies.map((need) => ({ need, quantity: quantity * need.part.quantity }));
  return {
    available,
    lots: [{ quantity, cost: costOf([sellable.tariffs[currency]], stay), shares }],
    moves: [],
  };
}

/** How a lot's price lies on its days or hours. Null if evenly, as a pool's average of different prices does. */
export function unitPricesOfLot(
  { sellable, stay }: AvailabilitySnapshot,
  { cost, shares }: Lot,
  currency: string,
): PriceRun[] | null {
  const item = sellable.kind === 'pool' && sellable.strategy !== 'fixed' ? shares[0]?.need.part : undefined;
  const runs = unitPricesOf([item?.tariffs[currency], sellable.tariffs[currency]], stay);
  return runs?.reduce((sum, [units, price]) => sum + units * price, 0) === cost?.price ? runs : null;
}

export function sumOf(counted: readonly { quantity: number }[]): number {
  return counted.reduce((sum, { quantity }) => sum + quantity, 0);
}

/** Units at one price share a line even if only some of them are on sale. */
export function meanRegularPrice(counted: readonly { quantity: number; regularPrice: number }[]): number {
  const total = counted.reduce((sum, { quantity, regularPrice }) => sum + quantity * regularPrice, 0);
  return Math.round(total / sumOf(counted));
}
