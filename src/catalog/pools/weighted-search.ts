import { type Arrangement, type MovableClaim, stepsFor } from './arrangement.js';
import { displacedBy, type Placement } from './displacement.js';
import type { Pacer } from './pacer.js';

/** What a claim's weight grows by, as a share of its length. More finds room sooner, but with more moves. */
const GAIN = 0.25;

/** A claim with no end must weigh something that can be added up. */
const LONGEST_MS = 1e13;

/** Placing a claim costs as much as looking at this many items, however few there are. */
const LEAST_STEPS = 20;

/**
 * Finds the long chains of moves that lead around fixed claims. It puts a claim where the claims in its way weigh
 * least, and then places those, the heaviest first. A claim weighs as much as it is long, and more each time that it
 * had to displace others. So the awkward ones come to stay where they fit, and the search leaves a circle by itself.
 *
 * It can't tell that there is no arrangement, and goes on until its steps run out.
 */
export class WeightedSearch {
  /** How often each claim has had to displace others. */
  private readonly struggles = new Map<MovableClaim, number>();
  private dice = 1;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly pacer: Pacer,
    private stepsLeft: number,
  ) {}

  /** Leaves the arrangement as it was if it fails. */
  async place(newcomer: MovableClaim): Promise<boolean> {
    const mark = this.arrangement.mark();
    const waiting = [newcomer];
    this.struggles.clear();
    for (let claim = waiting.pop(), latest; claim; latest = claim, claim = waiting.pop()) {
      const steps = Math.max(stepsFor(claim), LEAST_STEPS);
      await this.pacer.after(steps);
      const placement =
        (this.stepsLeft -= steps) >= 0 && (this.lightest(claim, latest) ?? this.lightest(claim));
      if (!placement) {
        this.arrangement.undo(mark);
        return false;
      }
      for (const displaced of placement.displaced) this.arrangement.put(displaced, undefined);
      this.arrangement.put(claim, placement.item);
      if (placement.displaced.length > 0) this.struggles.set(claim, (this.struggles.get(claim) ?? 0) + 1);
      waiting.push(...placement.displaced);
      waiting.sort((a, b) => this.weightOf(a) - this.weightOf(b));
    }
    return true;
  }

  /** The claim that was placed `latest` stays, or two would only take turns. */
  private lightest(claim: MovableClaim, latest?: MovableClaim): Placement | undefined {
    const mayGo = (other: MovableClaim): boolean => other !== latest;
    const items = claim.choices();
    const first = this.roll(items.length);
    let [best, least]: [Placement | undefined, number] = [undefined, Infinity];
    for (let index = 0; index < items.length && least > 0; index++) {
      const item = items[(first + index) % items.length];
      const displaced = item && displacedBy(claim, item, item.movables.during(claim), mayGo);
      if (!displaced) continue;
      const weight = displaced.reduce((sum, other) => sum + this.weightOf(other), 0);
      if (weight < least) [best, least] = [{ item, displaced }, weight];
    }
    return best;
  }

  private weightOf(claim: MovableClaim): number {
    return Math.min(claim.until - claim.from, LONGEST_MS) * (1 + GAIN * (this.struggles.get(claim) ?? 0));
  }

  /** It breaks ties, in the same way for the same bookings. */
  private roll(sides: number): number {
    this.dice = (this.dice * 48_271) % 2_147_483_647;
    return this.dice % sides;
  }
}
