import { Injectable } from '@nestjs/common';
import { type Actor, isProblem, type Problem } from '../../../platform/index.js';
import { candidatesOf, type PriceRange, priceRange } from '../../pools/pool-allocation.js';
import type { Purpose } from '../../pools/reassigner.js';
import type { Demand, Lot, ClaimMove } from '../../rules/allocation.js';
import type { Sellable } from '../../rules/sellable.js';
import { type Stay, stayOf } from '../../rules/stay.js';
import type { AvailabilitySnapshot } from '../../rules/availability-snapshot.js';
import { SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import type { Dates } from './dates.js';
import { Planner, type SellablePeriod } from './planner.js';
import { limitRefusal, refusalOf, shortage, totalTooLarge } from './refusals.js';

export interface Quote {
  readonly currency: string;
  readonly units: number;
  readonly lots: readonly Lot[];
  readonly moves: readonly ClaimMove[];
  /** What a cart would refuse it with. */
  readonly refusal: Problem | null;
}

export interface NextUnit {
  readonly price: number;
  readonly range: PriceRange;
}

/** Which units a cart would get, and at which prices, without claiming anything. */
@Injectable()
export class QuotesService {
  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly planner: Planner,
  ) {}

  /** `inCart` is how many of the product the cart has already. Only a quote made to `claim` can be written. */
  async quote(
    availability: AvailabilitySnapshot,
    demand: Demand,
    actor: Actor | null,
    inCart = 0,
    purpose: Purpose = 'count',
  ): Promise<Quote> {
    const { quantity, currency } = demand;
    const head = { currency, units: availability.stay?.units ?? 1 };
    const refusal =
      refusalOf(availability, demand, actor) ?? limitRefusal(availability.sellable, inCart + quantity);
    if (refusal) return { ...head, lots: [], moves: [], refusal };
    const { available, lots, moves } = await this.planner.allocate(availability, demand, purpose);
    if (!Number.isSafeInteger(priceOfLots(lots)))
      return { ...head, lots: [], moves: [], refusal: totalTooLarge() };
    return {
      ...head,
      lots,
      moves,
      refusal: available < quantity ? shortage(availability, quantity, available) : null,
    };
  }

  /** The price of each of the products that a new cart would take, in a few statements. */
  async pricesOf(
    productIds: readonly string[],
    dates: Dates | null,
    { quantity, guests, currency, onlyDated = false }: Demand & { onlyDated?: boolean },
    actor: Actor | null,
  ): Promise<Map<string, number>> {
    const { sellables, now } = await this.snapshots.read(productIds);
    const periods = [...sellables.values()].flatMap((sellable) =>
      onlyDated && !sellable.isDated ? [] : periodFor(sellable, dates),
    );
    const prices = new Map<string, number>();
    for (const availability of await this.planner.readAll(periods, now)) {
      const { lots, refusal } = await this.quote(availability, { quantity, guests, currency }, actor);
      if (!refusal) prices.set(availability.sellable.id, priceOfLots(lots));
    }
    return prices;
  }

  /** The price of one more unit and the range of what is left, both for the whole period. */
  async nextUnit(
    availability: AvailabilitySnapshot,
    demand: Demand,
    actor: Actor | null,
    inCart: number,
  ): Promise<NextUnit | null> {
    const price = (await this.quote(availability, { ...demand, quantity: 1 }, actor, inCart)).lots[0]?.cost
      ?.price;
    if (price === undefined) return null;
    const left =
      availability.sellable.kind === 'pool'
        ? candidatesOf(availability, demand).filter(({ free }) => free > 0)
        : [];
    return { price, range: priceRange(left.map(({ cost }) => cost.price)) ?? { min: price, max: price } };
  }
}

/** Goods have no period, so dates that come with them are checked and then left aside. */
export function stayFor(sellable: Sellable, dates: Dates | null): Stay | null {
  const stay = dates && stayOf(sellable.rules, dates.from, dates.until);
  return sellable.isDated ? stay : null;
}

/** A local time may not exist in one product's zone. That product then can't be booked; the others can. */
function periodFor(sellable: Sellable, dates: Dates | null): SellablePeriod[] {
  try {
    return [{ sellable, stay: stayFor(sellable, dates) }];
  } catch (error) {
    if (isProblem(error, 'validation_failed')) return [];
    throw error;
  }
}

function priceOfLots(lots: readonly Lot[]): number {
  return lots.reduce((total, { quantity, cost }) => total + quantity * (cost?.price ?? 0), 0);
}
