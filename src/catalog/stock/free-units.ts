import { type Busy, peakOccupancy } from './peak-occupancy.js';
import { overlaps, type Period } from './period.js';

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

/**
 * For each span between neighbouring boundaries, the fewest units that these products together have free
 * at any one instant. That is no promise that the same unit is free throughout.
 */
export function fewestFree(loads: readonly Load[], boundaries: readonly number[]): number[] {
  const total = new FreeTotal();
  const steps: { at: number; level: Level; claimed: number; closed: number }[] = [];
  for (const { stock, claims, closures } of loads) {
    const level = { unclaimed: stock, closures: 0 };
    total.count(level, 1);
    for (const { from, until, quantity } of claims) {
      steps.push(
        { at: from, level, claimed: quantity, closed: 0 },
        { at: until, level, claimed: -quantity, closed: 0 },
      );
    }
    for (const { from, until } of closures) {
      steps.push({ at: from, level, claimed: 0, closed: 1 }, { at: until, level, claimed: 0, closed: -1 });
    }
  }
  const pending = steps.filter(({ at }) => at < Infinity).sort((a, b) => b.at - a.at);
  const nextStep = (): number => pending.at(-1)?.at ?? Infinity;
  const advanceTo = (instant: number): number => {
    for (let step = pending.at(-1); step && step.at <= instant; step = pending.at(-1)) {
      total.count(step.level, -1);
      step.level.unclaimed -= step.claimed;
      step.level.closures += step.closed;
      total.count(step.level, 1);
      pending.pop();
    }
    return total.value;
  };

  return boundaries.slice(0, -1).map((start, index) => {
    const end = boundaries[index + 1] ?? start;
    let fewest = advanceTo(start);
    while (nextStep() < end) fewest = Math.min(fewest, advanceTo(nextStep()));
    return fewest;
  });
}

interface Level {
  unclaimed: number;
  closures: number;
}

/** A running sum that unlimited products can enter and leave. */
class FreeTotal {
  private limited = 0;
  private unlimited = 0;

  get value(): number {
    return this.unlimited > 0 ? Infinity : this.limited;
  }

  count({ unclaimed, closures }: Level, sign: 1 | -1): void {
    if (closures > 0) return;
    if (unclaimed === Infinity) this.unlimited += sign;
    else this.limited += sign * Math.max(0, unclaimed);
  }
}
