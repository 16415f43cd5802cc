/** Turns the API's timelines into lines with bars at their places. */
import type { Schema } from '../../api/types';
import { type Booking, hasMovedOn } from '../bookings/booking-words';
import type { Bookable } from '../order-parts/bookables';
import type { Scale, Span } from './scale';

type Row = Schema<'TimelineRow'>;

export type Subject =
  | { kind: 'booking'; booking: Booking }
  | { kind: 'hold'; hold: Row['holds'][number] }
  | { kind: 'blackout'; blackout: Row['blackouts'][number] };

/** `takes` is how many of its item's units it keeps from others. */
export type Bar = Subject & Span & { id: string; takes: number; lane: number };

interface Placed {
  key: string;
  product: Bookable;
  top: number;
  height: number;
}

export interface ItemLine extends Placed {
  kind: 'item';
  item: Pick<Row, 'id' | 'name' | 'stock'>;
  bars: Bar[];
}

export interface PoolLine extends Placed {
  kind: 'pool';
  /** For each column, the units that are free throughout it. */
  free: number[];
}

export type Line = ItemLine | PoolLine;

export const LANE_HEIGHT = 44;
const POOL_HEIGHT = 32;

export function linesOf(timelines: Schema<'Timeline'>[], scale: Scale, now: number): Line[] {
  const lines = timelines.flatMap(({ product, rows }): Line[] => {
    const items = rows.map((row) => itemLine(product, row, scale, now));
    if (!product.is_pool) return items;
    const free = freeIn(items, scale.length);
    return [{ kind: 'pool', key: product.id, product, free, top: 0, height: POOL_HEIGHT }, ...items];
  });
  let top = 0;
  for (const line of lines) [line.top, top] = [top, top + line.height];
  return lines;
}

function itemLine(product: Bookable, row: Row, scale: Scale, now: number): ItemLine {
  const bars = inLanes(
    barsOf(row, product, scale, now).filter((bar) => bar.start < bar.end && scale.shows(bar)),
  );
  const used = Math.max(0, ...bars.map(({ lane }) => lane + 1));
  // An item with units to spare keeps a free lane to drag in.
  const lanes = Math.max(1, used < (row.stock ?? Infinity) ? used + 1 : used);
  return {
    kind: 'item',
    key: `${product.id} ${row.id}`,
    product,
    item: row,
    bars,
    top: 0,
    height: lanes * LANE_HEIGHT,
  };
}

function barsOf(row: Row, { booking: { time_zone: zone } }: Bookable, scale: Scale, now: number): Bar[] {
  const bar = (
    subject: Subject,
    of: { id: string; from: string; until: string | null },
    takes: number,
  ): Bar => ({
    ...subject,
    ...scale.spanOf(of.from, of.until, zone),
    id: of.id,
    takes,
    lane: 0,
  });
  // An overdue guest is drawn to the end of the present column.
  const present = Math.floor(scale.placeOf(now, zone)) + 1;
  return [
    ...row.blackouts.map((blackout) => bar({ kind: 'blackout', blackout }, blackout, Infinity)),
    ...row.holds.map((hold) => bar({ kind: 'hold', hold }, hold, hold.quantity)),
    ...row.bookings.map((booking) => {
      const drawn = bar(
        { kind: 'booking', booking },
        booking,
        booking.status === 'no_show' ? 0 : booking.quantity,
      );
      // The night of a move is the new room's.
      if (scale.unit === 'day' && booking.until && hasMovedOn(booking))
        return { ...drawn, end: Math.floor(scale.placeOf(booking.until, zone)) };
      return booking.status === 'overdue' ? { ...drawn, end: Math.max(drawn.end, present) } : drawn;
    }),
  ];
}

/** Gives each bar the first lane in which it overlaps none. One that takes nothing leaves the top lane free. */
export function inLanes<Given extends Span & { takes: number }>(bars: Given[]): (Given & { lane: number })[] {
  const ends: number[] = [];
  return bars
    .toSorted((one, other) => one.start - other.start || one.end - other.end)
    .map((bar) => {
      let lane = bar.takes === 0 ? 1 : 0;
      while ((ends[lane] ?? -Infinity) > bar.start) lane++;
      ends[lane] = bar.end;
      return { ...bar, lane };
    });
}

function freeIn(items: ItemLine[], length: number): number[] {
  const freeOf = ({ item, bars }: ItemLine, column: number): number => {
    const within = bars.filter(({ start, end }) => start < column + 1 && end > column);
    const takenAt = (place: number): number =>
      within.reduce((sum, { start, end, takes }) => (start <= place && place < end ? sum + takes : sum), 0);
    const peak = Math.max(0, ...within.map(({ start }) => takenAt(Math.max(start, column))));
    return peak === Infinity ? 0 : Math.max(0, (item.stock ?? Infinity) - peak);
  };
  return Array.from({ length }, (_, column) => items.reduce((sum, line) => sum + freeOf(line, column), 0));
}
