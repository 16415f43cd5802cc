import { type Cost, costOf } from '../rules/tariff.js';
import {
  type Allocation,
  type Demand,
  type Lot,
  meanRegularPrice,
  type ClaimMove,
  sumOf,
} from '../rules/allocation.js';
import type { PartAvailability, AvailabilitySnapshot } from '../rules/availability-snapshot.js';

/** One of a pool's items, with its own cost for the period. */
export interface Candidate {
  readonly supply: PartAvailability;
  readonly cost: Cost;
  readonly free: number;
  /** Its units that this cart already has. */
  readonly inCart: number;
}

export interface ItemUnits {
  readonly candidate: Candidate;
  readonly quantity: number;
}

export const NO_COST: Cost = { price: 0, regularPrice: 0 };

/** The items that can be had, in the order in which the pool's strategy takes them. Ties keep their order. */
export function candidatesOf(
  availability: AvailabilitySnapshot,
  demand: Omit<Demand, 'quantity'>,
): Candidate[] {
  const { sellable, stay, own, parts } = availability;
  const poolTariff = sellable.tariffs[demand.currency];
  const poolCost = costOf([poolTariff], stay);
  if (sellable.strategy === 'fixed' && !poolCost && !demand.needsNoPrice) return [];

  const candidates = parts.flatMap((supply) => {
    const tariff = supply.part.tariffs[demand.currency];
    const cost = (tariff ? costOf([tariff, poolTariff], stay) : poolCost) ?? (demand.needsNoPrice && NO_COST);
    return cost
      ? {
          supply,
          cost,
          free: Math.min(own.free, supply.free),
          inCart: demand.inCart?.get(supply.part.id) ?? 0,
        }
      : [];
  });
  const direction = { lowest: 1, average: 1, highest: -1, fixed: 0 }[sellable.strategy];
  candidates.sort(
    (a, b) =>
      Number(a.cost === NO_COST) - Number(b.cost === NO_COST) || direction * (a.cost.price - b.cost.price),
  );
  return (demand.undated ?? []).reduce(setAside, candidates);
}

/** An undated line doesn't know its items. It is taken to have those at its price, and else the first. */
function setAside(
  candidates: Candidate[],
  { quantity, price }: { quantity: number; price: number },
): Candidate[] {
  const matchFirst = candidates.toSorted(
    (a, b) => Number(b.cost.price === price) - Number(a.cost.price === price),
  );
  const taken = new Map(pickFree(matchFirst, quantity).map((pick) => [pick.candidate, pick.quantity]));
  return candidates.map((candidate) => {
    const units = taken.get(candidate) ?? 0;
    return { ...candidate, free: candidate.free - units, inCart: candidate.inCart + units };
  });
}

/** Up to `quantity` units that are free as things stand. */
export function pickFree(candidates: readonly Candidate[], quantity: number): ItemUnits[] {
  let wanted = quantity;
  return candidates.flatMap((candidate) => {
    const units = Math.min(wanted, candidate.free);
    wanted -= units;
    return units > 0 ? { candidate, quantity: units } : [];
  });
}

export function freeOf(candidates: readonly Candidate[]): number {
  return candidates.reduce((sum, { free }) => sum + free, 0);
}

/** Prices the picks. If they fall short of the demand, it only says how many there are. */
export function allocatePool(
  availability: AvailabilitySnapshot,
  demand: Demand,
  candidates: readonly Candidate[],
  { picks, moves }: { picks: readonly ItemUnits[]; moves: readonly ClaimMove[] },
): Allocation {
  const available = Math.max(sumOf(picks), freeOf(candidates));
  if (available < demand.quantity) return { available, lots: [], moves: [] };

  const { strategy, tariffs } = availability.sellable;
  const fixed = strategy === 'fixed' ? costOf([tariffs[demand.currency]], availability.stay) : null;
  const flatCost = strategy === 'average' ? meanCost(candidates, picks) : fixed;

  const priceOf = ({ candidate }: ItemUnits): number => (flatCost ?? candidate.cost).price;
  const lots = [...new Set(picks.map(priceOf))].map((price): Lot => {
    const alike = picks.filter((pick) => priceOf(pick) === price);
    const regularPrice = meanRegularPrice(
      alike.map(({ candidate, quantity }) => ({ ...candidate.cost, quantity })),
    );
    const shares = alike.map(({ candidate, quantity }) => ({ need: candidate.supply, quantity }));
    return { quantity: sumOf(alike), cost: flatCost ?? { price, regularPrice }, shares };
  });
  return { available, lots, moves };
}

/** Over the units that are free or in this cart. An item with unlimited stock counts as one. */
function meanCost(candidates: readonly Candidate[], picks: readonly ItemUnits[]): Cost {
  const sum = { units: 0, price: 0, regularPrice: 0 };
  // Once claims have moved, the picks are all the units that there are.
  const hasMoved = sumOf(picks) > freeOf(candidates);
  const counted = [
    ...(hasMoved ? picks : candidates.map((candidate) => ({ candidate, quantity: candidate.free }))),
    ...candidates.map((candidate) => ({
      candidate,
      quantity:
        candidate.free === Infinity
          ? 0
          : Math.min(candidate.inCart, candidate.supply.part.stock - candidate.free),
    })),
  ];
  for (const {
    candidate: { cost },
    quantity,
  } of counted) {
    const units = quantity === Infinity ? 1 : quantity;
    sum.units += units;
    sum.price += units * cost.price;
    sum.regularPrice += units * cost.regularPrice;
  }
  return { price: Math.round(sum.price / sum.units), regularPrice: Math.round(sum.regularPrice / sum.units) };
}

export interface PriceRange {
  readonly min: number;
  readonly max: number;
}

export function priceRange(prices: readonly number[]): PriceRange | null {
  return prices.length > 0 ? { min: Math.min(...prices), max: Math.max(...prices) } : null;
}
