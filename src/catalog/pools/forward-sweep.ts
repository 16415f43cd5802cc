import { type Arrangement, type MovableClaim, stepsFor } from './arrangement.js';
import { displacedBy, type Placement } from './displacement.js';
import type { Pacer } from './pacer.js';

/**
 * Places claims that start together by displacing only claims that start no earlier, and then places those the same way, in
 * the order of their starts. Each claim is settled once, so it needs no backtracking.
 *
 * It can't fail while the items have a unit free at every instant, any claim may go on any of them, and
 * nothing is fixed in the future: when a claim starts, some item has a free unit, and whatever else is
 * coming on that item starts later and so can be displaced. It leaves the arrangement changed if it fails.
 */
export async function sweepIn(
  arrangement: Arrangement,
  newcomers: readonly MovableClaim[],
  budget: { steps: number },
  pacer: Pacer,
): Promise<boolean> {
  const settled = new Set<MovableClaim>();
  const [first, waiting]: [MovableClaim[], MovableClaim[]] = [[...newcomers], []];
  for (let claim; (claim = first.pop() ?? waiting.pop());) {
    const steps = stepsFor(claim);
    budget.steps -= steps;
    await pacer.after(steps);
    const placement = budget.steps >= 0 && bestPlacement(claim, settled);
    if (!placement) return false;
    for (const displaced of placement.displaced) arrangement.put(displaced, undefined);
    arrangement.put(claim, placement.item);
    settled.add(claim);
    waiting.push(...placement.displaced);
    waiting.sort((a, b) => b.from - a.from);
  }
  return true;
}

/** The item that displaces the fewest claims, and among those the shortest, which are easiest to place again. */
function bestPlacement(claim: MovableClaim, settled: ReadonlySet<MovableClaim>): Placement | undefined {
  const length = (movables: MovableClaim[]): number =>
    movables.reduce((sum, { from, until }) => sum + until - from, 0);
  const mayGo = (other: MovableClaim): boolean => other.from >= claim.from && !settled.has(other);
  let best: Placement | undefined;
  for (const item of claim.choices()) {
    const near = item.movables.during(claim);
    // Only a short cut: in a busy pool most items are full when the claim starts.
    if ((near[item.stock - 1]?.from ?? Infinity) < claim.from) continue;
    const displaced = displacedBy(claim, item, near, mayGo);
    if (!displaced) continue;
    if (displaced.length === 0) return { item, displaced };
    const gain =
      best && (best.displaced.length - displaced.length || length(best.displaced) - length(displaced));
    if (gain === undefined || gain > 0) best = { item, displaced };
  }
  return best;
}
