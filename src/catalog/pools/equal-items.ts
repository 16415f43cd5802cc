import { momentOf } from '../../platform/index.js';
import { openStay, stayOf } from '../bookings/stay.js';
import { costOf } from '../bookings/tariff.js';
import type { Offer, Part } from '../stock/offer.js';
import type { Period } from '../stock/period.js';

/**
 * Gives the function that tells which of a pool's items cost the same as one of them for a period, in
 * every currency. A claim may move only among those.
 */
export function equalItems<Item extends { part: Part }>(
  pool: Offer,
  items: readonly Item[],
): (item: Item, period: Period) => readonly Item[] {
  // Large pools have many items and few different tariffs.
  const tariffKeys = new Map(items.map((item) => [item, JSON.stringify(item.part.tariffs)]));
  const samples = new Map(items.map((item) => [tariffKeys.get(item), item.part]));
  if (samples.size <= 1) return () => items;

  const currencies = [...new Set([pool, ...samples.values()].flatMap(({ tariffs }) => Object.keys(tariffs)))];
  return (item, { from, until }) => {
    const stay =
      until === Infinity
        ? openStay(pool.rules, momentOf(from))
        : stayOf(pool.rules, momentOf(from), momentOf(until));
    const costs = new Map(
      [...samples].map(([key, { tariffs }]) => [
        key,
        currencies.map((currency) => costOf([tariffs[currency], pool.tariffs[currency]], stay)?.price).join(),
      ]),
    );
    const costOfItem = (other: Item): string | undefined => costs.get(tariffKeys.get(other));
    return items.filter((other) => costOfItem(other) === costOfItem(item));
  };
}
