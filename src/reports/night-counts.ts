import { netByUnit } from '../totals/index.js';
import type { SoldLine, StayRow } from './occupancy.queries.js';

/** An item's stays in a report's nights. */
export interface ItemNights {
  /** Its units on each night, which are none while it is closed. */
  readonly open: readonly number[];
  readonly stays: readonly StayRow[];
  /** Which of the report's nights has this instant's date. It may lie outside them. */
  nightAt(instant: number): number;
}

export interface Night {
  available: number;
  sold: number;
  /** By currency. */
  readonly takings: Map<string, { charged: number; revenue: number }>;
}

export function countNights(items: readonly ItemNights[], length: number): Night[] {
  const nights = Array.from({ length }, (): Night => ({ available: 0, sold: 0, takings: new Map() }));
  for (const item of items) {
    const sold = soldOn(item, length);
    for (const [index, night] of nights.entries()) {
      night.sold += sold[index] ?? 0;
      night.available += Math.max(item.open[index] ?? 0, sold[index] ?? 0);
    }
  }

  for (const { line, firstNight, units } of chargedLines(items)) {
    for (const [index, net] of netByUnit(line, line.pricesIncludeTax).entries()) {
      const [night, charged = 0] = [nights[firstNight + index], units[index]];
      if (!night || charged === 0) continue;
      const sums = night.takings.get(line.currency) ?? { charged: 0, revenue: 0 };
      const revenue = charged === line.booked ? net : Math.round((net * charged) / line.booked);
      night.takings.set(line.currency, { charged: sums.charged + charged, revenue: sums.revenue + revenue });
    }
  }
  return nights;
}

/** A guest who leaves on the day of arrival has still used that night. */
function soldOn(item: ItemNights, length: number): number[] {
  const sold = Array<number>(length).fill(0);
  for (const { from, until, quantity, isForfeited } of item.stays) {
    if (isForfeited) continue;
    const first = item.nightAt(from);
    const end = until === null ? length : Math.min(length, Math.max(item.nightAt(until), first + 1));
    for (let night = Math.max(0, first); night < end; night++) sold[night] = (sold[night] ?? 0) + quantity;
  }
  return sold;
}

interface LineNights {
  readonly line: SoldLine;
  readonly firstNight: number;
  /** For each of its nights, how many of its units were booked on these items. */
  readonly units: number[];
}

/** A no-show or an early check-out changes no price, so these go by what was booked. */
function chargedLines(items: readonly ItemNights[]): Iterable<LineNights> {
  const lines = new Map<string, LineNights>();
  for (const item of items) {
    for (const { line, from, until, bookedUntil, quantity, isFirst, isLast } of item.stays) {
      if (!line) continue;
      const entry = lines.get(line.id) ?? {
        line,
        firstNight: item.nightAt(line.from),
        units: Array<number>(line.units).fill(0),
      };
      const start = isFirst ? 0 : item.nightAt(from) - entry.firstNight;
      const end = isLast ? line.units : item.nightAt(bookedUntil ?? until ?? from) - entry.firstNight;
      for (let index = start; index < end; index++) entry.units[index] = (entry.units[index] ?? 0) + quantity;
      lines.set(line.id, entry);
    }
  }
  return lines.values();
}
