import { Injectable } from '@nestjs/common';
import {
  dateAt,
  dateSpan,
  dayNumber,
  isHidden,
  itemsOf,
  overlaps,
  requireBookable,
  type Sellable,
  SnapshotReader,
  UsageReader,
} from '../catalog/index.js';
import { Database, DAY, invalid, PlatformSettings } from '../platform/index.js';
import { countNights, type ItemNights, type Night } from './night-counts.js';
import { lettableItems, staysOn } from './occupancy.queries.js';
import type { Report } from './report.js';
import { periodOf, type ReportDates, reportDates } from './report-dates.js';
import type { OccupancyQuery } from './reports.dto.js';
import { OccupancyRow } from './reports.view.js';

/** An item's nights may lie in another zone than the shop's, and reach into the next day. */
const MARGIN = 2 * DAY;

interface Item extends Sellable {
  readonly poolIds: readonly string[];
}

/** How full the shop's rooms were, and what each night earned. */
@Injectable()
export class OccupancyReport {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly usage: UsageReader,
    private readonly settings: PlatformSettings,
  ) {}

  async run(query: OccupancyQuery): Promise<Report<OccupancyRow>> {
    const period = reportDates(query, this.settings.SHOP_TIME_ZONE);
    const nights = countNights(
      await this.nightsOf(await this.items(query.product_id), period),
      period.dates.length,
    );
    const labels = period.dates.map((date) => periodOf(date, query.by));
    const rows = [...new Set(labels)].flatMap((label) =>
      rowsOf(
        label,
        nights.filter((_, index) => labels[index] === label),
        this.settings.SHOP_CURRENCY,
      ),
    );
    return { name: 'occupancy', columns: OccupancyRow.keyof().options, rows };
  }

  /** Those that are let by the day. One that is in a pool goes by the pool's rules. */
  private async items(productId: string | undefined): Promise<Item[]> {
    const asked = productId ? requireBookable(await this.snapshots.read([productId]), productId) : null;
    if (asked?.rules.unit === 'hour')
      throw invalid('product_id', 'is booked by the hour, and this report counts nights');
    const rows = await this.db.query(lettableItems, asked && itemsOf(asked).map(({ id }) => id));
    const { sellables } = await this.snapshots.read(rows.flatMap(({ id, poolIds }) => [id, ...poolIds]));
    return rows.flatMap(({ id, poolIds }) => {
      const [item, pool] = [
        sellables.get(id),
        asked?.kind === 'pool' ? asked : sellables.get(poolIds[0] ?? ''),
      ];
      const rules = (pool ?? item)?.rules;
      return item && rules?.unit === 'day'
        ? { ...item, rules, poolIds: asked?.kind === 'pool' ? [asked.id] : poolIds }
        : [];
    });
  }

  private async nightsOf(items: readonly Item[], { from, until, dates }: ReportDates): Promise<ItemNights[]> {
    const window = { from: Number(from) - MARGIN, until: Number(until) + MARGIN };
    const usageOf = await this.usage.read(
      items.flatMap(({ id, poolIds }) => [id, ...poolIds]),
      window,
    );
    const stays = await this.db.query(
      staysOn,
      items.map(({ id }) => id),
      new Date(window.from),
      new Date(window.until),
    );

    // Time zones are slow to work out, and items share their rules as stays do their instants.
    const spanOf = remembered(
      ({ rules }) => JSON.stringify([rules.timeZone, rules.checkTimes]),
      ({ rules }: Item) => ({
        days: dateSpan(dates[0], dates.at(-1) ?? dates[0], rules).days,
        nightAt: remembered(
          String,
          (instant: number) => dayNumber(dateAt(instant, rules.timeZone)) - dayNumber(dates[0]),
        ),
      }),
    );
    return items.map((item) => {
      const { days, nightAt } = spanOf(item);
      const closures = [item.id, ...item.poolIds].flatMap((id) => usageOf(id).blackouts);
      const open = days.map((day) =>
        isHidden(item.state) || closures.some((it) => overlaps(it, day)) ? 0 : item.stock,
      );
      return { open, nightAt, stays: stays.filter(({ itemId }) => itemId === item.id) };
    });
  }
}

function remembered<Given, Result>(
  keyOf: (given: NoInfer<Given>) => string,
  work: (given: Given) => Result,
): (given: Given) => Result {
  const known = new Map<string, Result>();
  return (given) => {
    const result = known.get(keyOf(given)) ?? work(given);
    known.set(keyOf(given), result);
    return result;
  };
}

function rowsOf(period: string, nights: readonly Night[], shopCurrency: string): OccupancyRow[] {
  const sum = (of: (night: Night) => number | undefined): number =>
    nights.reduce((total, night) => total + (of(night) ?? 0), 0);
  const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : Math.round(part / whole));
  const [available, sold] = [sum((night) => night.available), sum((night) => night.sold)];
  const currencies = new Set([shopCurrency, ...nights.flatMap(({ takings }) => [...takings.keys()]).sort()]);
  return [...currencies].map((currency) => {
    const charged = sum(({ takings }) => takings.get(currency)?.charged);
    const revenue = sum(({ takings }) => takings.get(currency)?.revenue);
    const occupancy = ratio(sold * 10_000, available) / 10_000;
    return {
      period,
      currency,
      available,
      sold,
      occupancy,
      charged,
      revenue,
      adr: ratio(revenue, charged),
      revpar: ratio(revenue, available),
    };
  });
}
