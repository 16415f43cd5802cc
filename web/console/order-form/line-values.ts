import type { BodyOf, Schema } from '../../api/types';
import { addDays, addMinutes, type Clock, localAt, localTimeAt, today } from '../../format/time';
import { isPeriod } from '../order-parts/period-fields';

/** What a line is for. With a clock it is booked by date. */
export interface Choice {
  id: string;
  name: string;
  clock: Clock | null;
  isShipped?: boolean;
}

export interface LineValues {
  /** The id of an order's line, or one made up for a new line. */
  key: string;
  product: Choice | null;
  quantity: number | string;
  guests: number | string;
  from: string;
  until: string;
  single_item_id: string;
  /** An agreed price. */
  price: number | null;
}

export type Item = BodyOf<'post', '/api/orders'>['items'][number] & { from?: string; until?: string };

let made = 0;

export function newLine(given?: Partial<LineValues>): LineValues {
  const blank = {
    product: null,
    quantity: 1,
    guests: 1,
    from: '',
    until: '',
    single_item_id: '',
    price: null,
  };
  return { key: `new-${++made}`, ...blank, ...given };
}

/** Tonight, or the next full hour. */
export function firstPeriod({ unit, time_zone: zone }: Clock): { from: string; until: string } {
  if (unit === 'day') return { from: today(zone), until: addDays(today(zone), 1) };
  const hour = `${localTimeAt(Date.now(), zone).slice(0, 13)}:00`;
  return { from: addMinutes(hour, 60), until: addMinutes(hour, 120) };
}

export function lineOf(item: Schema<'OrderItem'>): LineValues {
  const { booking: clock } = item;
  const local = (instant: string | null): string => (instant && clock ? localAt(instant, clock) : '');
  return newLine({
    key: item.id,
    product: { id: item.product_id, name: nameOf(item), clock },
    quantity: item.quantity,
    guests: item.guests,
    from: local(item.from),
    until: local(item.until),
  });
}

/** A variant is told from its siblings by its properties. */
export function nameOf({ name, properties }: { name: string | null; properties: object }): string {
  const options = Object.values(properties)
    .map(String)
    .filter((value) => !name?.includes(value));
  return options.length > 0 ? `${name ?? ''} (${options.join(', ')})` : (name ?? '');
}

/** The line as the API takes it, or null while it isn't filled in. */
export function itemOf(line: LineValues): Item | null {
  const { product, quantity, guests, from, until } = line;
  if (!product || typeof quantity !== 'number' || typeof guests !== 'number') return null;
  const item = { product_id: product.id, quantity, price: line.price ?? undefined };
  if (!product.clock) return item;
  return isPeriod(line)
    ? { ...item, guests, from, until, single_item_id: line.single_item_id || undefined }
    : null;
}

/** All of them, or null while one isn't filled in. */
export function itemsOf(lines: LineValues[]): Item[] | null {
  const items = lines.map(itemOf).filter((item) => item !== null);
  return items.length === lines.length && lines.length > 0 ? items : null;
}
