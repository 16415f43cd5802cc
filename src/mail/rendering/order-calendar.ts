import { type CalendarEntry, calendarFile } from '../../calendars/index.js';
import { dateAt, dayNumber } from '../../catalog/index.js';
import { manageUrl } from '../../orders/index.js';
import { DAY } from '../../platform/index.js';
import type { Facts, OrderItem } from '../mails.js';
import { isWholeDays, type Setting } from './variables.js';

/** An event for each booking. A later file has the same UIDs and a higher sequence, so it updates them. */
export async function orderCalendar(
  { order, removed_items: removed = [] }: Facts,
  { shop, timesOf }: Pick<Setting, 'shop' | 'timesOf'>,
): Promise<string | null> {
  if (!order) return null;
  const versions = order.history.filter(
    ({ event, status }, index, all) => event === 'amended' || status !== all[index - 1]?.status,
  );

  const entryOf = (item: OrderItem): CalendarEntry[] => {
    if (!item.from || !item.until) return [];
    const times = timesOf(item.product_id);
    const isByDate = isWholeDays(item, times);
    const bound = (instant: string): number =>
      isByDate ? dayNumber(dateAt(new Date(instant), times.timeZone)) * DAY : Date.parse(instant);
    const about = `Order ${order.number}${order.name ? `, for ${order.name}` : ''}`;
    return [
      {
        uid: `${item.id}@holdfast`,
        from: bound(item.from),
        until: bound(item.until),
        isByDate,
        summary: `${item.quantity > 1 ? `${item.quantity} × ` : ''}${item.name}, ${shop.name}`,
        description: `${about}\n${manageUrl(shop.url, order.id, order.access_token)}`,
        location: shop.address ?? undefined,
        stamp: new Date(versions.at(-1)?.created_at ?? order.created_at),
        sequence: versions.length - 1,
        isCancelled: order.status === 'cancelled' || order.status === 'failed' || removed.includes(item),
      },
    ];
  };
  const entries = [...order.items, ...removed].flatMap(entryOf);
  return entries.length > 0 ? calendarFile(entries) : null;
}
