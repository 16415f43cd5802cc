import { Injectable } from '@nestjs/common';
import { DAY, momentOf } from '../../../platform/index.js';
import {
  availabilityOf,
  type Need,
  needsOf,
  type PartAvailability,
} from '../../rules/availability-snapshot.js';
import type { Period } from '../../rules/period.js';
import { ALWAYS } from '../../rules/period-sets.js';
import { withoutGoods } from '../../rules/sellable.js';
import { dateAt, dayNumber, openStay } from '../../rules/stay.js';
import { closedPeriods, nightsTouched } from '../../rules/vacancies.js';
import { requireBookable, SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import { type UsedPeriod, UsageReader } from '../availability/usage-reader.js';

/** Stays that are over still count, so that a run of them keeps its start from one day to the next. */
const LOOK_BACK = 90 * DAY;
const END_OF_TIME = Date.UTC(9999, 0);
const YEARS_OF_ENDLESS = 3;

export interface Closures {
  /** Whether the periods run from one UTC midnight to another, and stand for those dates. Each then ends with a departure day. */
  readonly isByDate: boolean;
  readonly periods: readonly Period[];
}

/** What a channel must not sell. */
@Injectable()
export class ClosedPeriods {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly usage: UsageReader,
  ) {}

  /** Carts' holds are too brief to tell of, and the channel's own stays would echo. */
  async of(productId: string, channelId: string): Promise<Closures> {
    const snapshot = await this.snapshots.read([productId]);
    const [sellable, { now }] = [withoutGoods(requireBookable(snapshot, productId)), snapshot];
    const { rules } = sellable;
    const [own, ...parts] = needsOf(sellable, openStay(rules, momentOf(now)), now);
    const ids = [own, ...parts].map(({ part }) => part.id);
    const usageOf = await this.usage.read(ids, { from: now - LOOK_BACK, until: END_OF_TIME });

    const counts = ({ referenceType, referenceId }: UsedPeriod): boolean =>
      referenceType !== 'cart_item' && referenceId !== channelId;
    const supplyOf = (need: Need): PartAvailability => {
      const { claims, blackouts } = usageOf(need.part.id);
      const busy = claims.filter(counts).map((claim) => ({ ...claim, until: claim.busyUntil ?? Infinity }));
      return availabilityOf(need, { claims: busy, closures: blackouts });
    };
    const closed = closedPeriods({ sellable, own: supplyOf(own), parts: parts.map(supplyOf) }).map((period) =>
      withEnds(period, now),
    );

    if (rules.unit === 'hour') return { isByDate: false, periods: closed.filter(({ until }) => until > now) };
    const today = dayNumber(dateAt(now, rules.timeZone));
    const periods = nightsTouched(rules, closed)
      .filter(({ until }) => until >= today)
      .map(({ from, until }) => ({ from: from * DAY, until: until * DAY }));
    return { isByDate: true, periods };
  }
}

/** An event needs both. Missing ones are put at a new year, so that they change only once a year. */
function withEnds({ from, until }: Period, now: number): Period {
  const newYear = (instant: number, years: number): number =>
    Date.UTC(new Date(instant).getUTCFullYear() + years, 0);
  return {
    from: from === ALWAYS.from ? newYear(Math.min(now, until) - DAY, 0) : from,
    until: until === Infinity ? newYear(Math.max(from, now), YEARS_OF_ENDLESS + 1) : until,
  };
}
