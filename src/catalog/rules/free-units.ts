import { type Busy, peakOccupancy } from './peak-occupancy.js';
import { overlaps, type Period } from './period.js';
import { ALWAYS, union } from './period-sets.js';

/** A product's units, and what takes them away. Unmanaged stock is `Infinity`. */
export interface Load {
  readonly stock: number;
  readonly claims: readonly Busy[];
  readonly closures: readonly Period[];
}

/** The units that are free for the whole period. */
export function freeUnits({ stock, claims, closures }: Load, period: Period): number {
  if (closures.some((closure) => overlaps(closure, period))) return 0;
  return Math.max(0, stock - peakOccupancy(claims, period));
}

/** When at least so many units are free. */
export function freePeriods(load: Load, units: number): Period[] {
  const steps = freeSteps(load);
  return union(
    steps.flatMap(({ at, free }, index) =>
      free >= units ? { from: at, until: steps[index + 1]?.at ?? Infinity } : [],
    ),
  );
}

/**
 * For each of the periods, which follow one another, the fewest units that these products together have free
 * at any one instant. That is no promise that the same unit is free throughout.
 */
export function fewestFree(loads: readonly Load[], periods: readonly Period[]): number[] {
  // Bookings start and end at few different instants, so adding up by instant leaves little to sort.
  const changes = new Map<number, Count>();
  for (const load of loads) {
    let before = 0;
    for (const { at, free } of freeSteps(load)) {
      const change = changes.get(at) ?? { limited: 0, unlimited: 0 };
      changes.set(at, add(add(change, before, -1), free, 1));
      before = free;
    }
  }

  const pending = [...changes].sort(([a], [b]) => b - a);
  const nextChange = (): number => pending.at(-1)?.[0] ?? Infinity;
  const total = { limited: 0, unlimited: 0 };
  const advanceTo = (instant: number): number => {
    for (let step = pending.at(-1); step && step[0] <= instant; pending.pop(), step = pending.at(-1)) {
      total.limited += step[1].limited;
      total.unlimited += step[1].unlimited;
    }
    return total.unlimited > 0 ? Infinity : total.limited;
  };

  return periods.map(({ from, until }) => {
    let fewest = advanceTo(from);
    while (nextChange() < until) fewest = Math.min(fewest, advanceTo(nextChange()));
    return fewest;
  });
}

/** Unlimited products are counted apart, because `Infinity` can't be taken out of a sum again. */
interface Count {
  limited: number;
  unlimited: number;
}

function add(count: Count, free: number, sign: 1 | -1): Count {
  if (free === Infinity) count.unlimited += sign;
  else count.limited += sign * free;
  return count;
}

/** One product's free units from the beginning of time, and after each change. */
function freeSteps({ stock, claims, closures }: Load): { at: number; free: number }[] {
  const steps = [{ at: ALWAYS.from, claimed: 0, closed: 0 }];
  for (const { from, until, quantity } of claims) {
    steps.push({ at: from, claimed: quantity, closed: 0 });
    if (until < Infinity) steps.push({ at: until, claimed: -quantity, closed: 0 });
  }
  for (const { from, until } of closures) {
    steps.push({ at: from, claimed: 0, closed: 1 });
    if (until < Infinity) steps.push({ at: until, claimed: 0, closed: -1 });
  }
  let [claimed, closed] = [0, 0];
  return steps
    .sort((a, b) => a.at - b.at)
    .map((step) => {
      claimed += step.claimed;
      closed += step.closed;
      return { at: step.at, free: closed > 0 ? 0 : Math.max(0, stock - claimed) };
    });
}
