import { type BookingRules, isByDate } from '../../catalog/index.js';
import { manageUrl } from '../../orders/index.js';
import type { Facts, OrderItem, OwnOrder } from '../mails.js';
import type { Formats } from './formats.js';

export type Times = Pick<BookingRules, 'unit' | 'timeZone' | 'checkTimes'>;

interface Dated {
  readonly product_id: string;
  readonly from: string | null;
  readonly until: string | null;
}

export interface Setting {
  readonly shop: Readonly<
    Record<'name' | 'url' | 'locale', string> & Record<'address' | 'phone' | 'email', string | null>
  >;
  readonly formats: Formats;
  readonly timesOf: (productId: string) => Times;
  /** By slug. */
  readonly propertyNames: ReadonlyMap<string, string>;
}

export function itemsIn({ order, orders = [], removed_items = [] }: Facts): OrderItem[] {
  return [...[...(order ? [order] : []), ...orders].flatMap(({ items }) => items), ...removed_items];
}

/** What a template sees: the facts, with their links, and with each period written out in its product's zone. */
export function variablesOf(facts: Facts, setting: Setting, resetToken?: string): object {
  const { shop } = setting;
  const written = <Item extends Dated>(item: Item): Item & object => ({
    ...item,
    ...periodText(item, setting),
  });
  const described = (item: OrderItem): object => ({ ...written(item), details: detailsOf(item, setting) });
  const linked = ({ access_token: token, ...order }: OwnOrder): object => ({
    ...order,
    items: order.items.map(described),
    manage_url: manageUrl(shop.url, order.id, token),
  });
  return {
    ...facts,
    shop,
    order: facts.order && linked(facts.order),
    orders: facts.orders?.map(linked),
    removed_items: facts.removed_items?.map(described),
    conflicts: facts.conflicts?.map(written),
    reset_url: resetToken && `${shop.url}/book/reset-password#token=${resetToken}`,
  };
}

/** Whole days have no time of day worth telling. */
export function isWholeDays({ from, until }: Dated, times: Times): boolean {
  const period = { from: Date.parse(from ?? ''), until: Date.parse(until ?? '') };
  return times.unit === 'day' && !times.checkTimes && isByDate(times, period);
}

/** A booking's properties describe the room, and are no choice of the guest's. */
function detailsOf({ from, properties, parameters }: OrderItem, { propertyNames }: Setting): object[] {
  const chosen = Object.entries(from ? {} : properties).map(([slug, value]) => ({
    name: propertyNames.get(slug) ?? slug,
    value,
  }));
  const given = Object.entries(parameters).map(([name, value]) => ({ name, value }));
  return [...chosen, ...given].filter(({ value }) => typeof value !== 'object');
}

function periodText(item: Dated, { formats, timesOf }: Setting): object {
  if (!item.from || !item.until) return { starts: null, ends: null, unit: null, time_zone: null };
  const times = timesOf(item.product_id);
  const form = isWholeDays(item, times) ? 'day' : 'time';
  return {
    starts: formats[form](item.from, times.timeZone),
    ends: formats[form](item.until, times.timeZone),
    unit: times.checkTimes ? 'night' : times.unit,
    time_zone: times.timeZone,
  };
}
