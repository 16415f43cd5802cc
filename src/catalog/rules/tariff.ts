import type { DateRun, Stay } from './stay.js';

/** A seasonal rate. Dates count in days from 1970-01-01, and `until` is left out. */
export interface Rate {
  readonly from: number | null;
  readonly until: number | null;
  /** 1 is Monday. */
  readonly weekdays: readonly number[] | null;
  readonly amount: number;
}

export interface Cost {
  readonly price: number;
  /** The same without any sale. */
  readonly regularPrice: number;
}

/** What a product charges now, in one currency. */
export interface Tariff {
  readonly base: Cost | null;
  /** The winning rate comes first. */
  readonly rates: readonly Rate[];
}

/**
 * The cost of one of a product for a stay, or for one unit of time at the rates that need no dates. Each unit
 * costs what the first tariff with an answer for its date says. Null if some date has no answer.
 */
export function costOf(tariffs: readonly (Tariff | undefined)[], stay: Stay | null): Cost | null {
  const known = tariffs.filter((tariff) => tariff !== undefined);
  if (!stay || known.every(({ rates }) => rates.length === 0)) {
    const cost = firstCost(
      known,
      ({ from, until, weekdays }) => from === null && until === null && !weekdays,
    );
    const units = stay?.units ?? 1;
    return cost && { price: cost.price * units, regularPrice: cost.regularPrice * units };
  }
  const total = { price: 0, regularPrice: 0 };
  for (const { from, until, unitsADay } of stay.dateRuns().flatMap((run) => cutAtSeasons(run, known))) {
    // Within a season every week costs the same, so one week is priced.
    for (let date = from; date < Math.min(until, from + 7); date++) {
      const cost = costOn(known, date);
      if (!cost) return null;
      const units = unitsADay * Math.ceil((until - date) / 7);
      total.price += cost.price * units;
      total.regularPrice += cost.regularPrice * units;
    }
  }
  return total;
}

/** Days or hours in a row that each cost the same. */
export type PriceRun = readonly [units: number, price: number];

/** What each of a stay's days or hours costs, in their order. Null if they all cost the same, or one has no price. */
export function unitPricesOf(tariffs: readonly (Tariff | undefined)[], stay: Stay | null): PriceRun[] | null {
  const known = tariffs.filter((tariff) => tariff !== undefined);
  if (!stay || known.every(({ rates }) => rates.length === 0)) return null;
  const runs: [number, number][] = [];
  for (const { from, until, unitsADay } of stay.dateRuns().flatMap((run) => cutAtSeasons(run, known))) {
    const week = Array.from({ length: Math.min(7, until - from) }, (_, day) => costOn(known, from + day));
    for (let day = 0; day < until - from; day++) {
      const [cost, last] = [week[day % 7], runs.at(-1)];
      if (!cost) return null;
      if (last?.[1] === cost.price) last[0] += unitsADay;
      else runs.push([unitsADay, cost.price]);
    }
  }
  return runs.length > 1 ? runs : null;
}

/** The run in pieces, within which no rate begins or ends. */
function cutAtSeasons(run: DateRun, tariffs: readonly Tariff[]): DateRun[] {
  const cuts = new Set([run.from]);
  for (const { from, until } of tariffs.flatMap(({ rates }) => rates)) {
    for (const date of [from, until])
      if (date !== null && date > run.from && date < run.until) cuts.add(date);
  }
  return [...cuts]
    .sort((a, b) => a - b)
    .map((from, index, starts) => ({ ...run, from, until: starts[index + 1] ?? run.until }));
}

export function costOn(tariffs: readonly (Tariff | undefined)[], date: number): Cost | null {
  return firstCost(tariffs, (rate) => applies(rate, date));
}

function firstCost(tariffs: readonly (Tariff | undefined)[], matches: (rate: Rate) => boolean): Cost | null {
  for (const tariff of tariffs) {
    const rate = tariff?.rates.find(matches);
    if (rate) return { price: rate.amount, regularPrice: rate.amount };
    if (tariff?.base) return tariff.base;
  }
  return null;
}

function applies({ from, until, weekdays }: Rate, date: number): boolean {
  // Day 0 was a Thursday.
  const weekday = ((((date + 3) % 7) + 7) % 7) + 1;
  return date >= (from ?? -Infinity) && date < (until ?? Infinity) && (weekdays?.includes(weekday) ?? true);
}

/** What each of a stay's days or hours costs, in their order. */
export function costsOf(tariffs: readonly (Tariff | undefined)[], stay: Stay): (Cost | null)[] {
  return stay
    .dateRuns()
    .flatMap(({ from, until, unitsADay }) =>
      Array.from({ length: until - from }, (_, day) =>
        Array<Cost | null>(unitsADay).fill(costOn(tariffs, from + day)),
      ).flat(),
    );
}
