/** A claim may move only between items that cost the same for its period, in every currency. */
import { momentOf } from '../../platform/index.js';
import { LONGEST_STAY, openStay, type Stay, stayOf } from '../rules/stay.js';
import { costOf } from '../rules/tariff.js';
import type { Sellable, Part } from '../rules/sellable.js';
import type { Period } from '../rules/period.js';

export class EqualItems {
  // Large pools have many items and few different tariffs, so each tariff is priced once.
  private readonly tariffKeys: Map<Part, string>;
  private readonly samples: Map<string, Part>;
  private readonly currencies: string[];

  constructor(
    private readonly pool: Sellable,
    items: readonly Part[],
  ) {
    this.tariffKeys = new Map(items.map((item) => [item, JSON.stringify(item.tariffs)]));
    this.samples = new Map([...this.tariffKeys].map(([item, key]) => [key, item]));
    this.currencies = [
      ...new Set([pool, ...this.samples.values()].flatMap(({ tariffs }) => Object.keys(tariffs))),
    ];
  }

  /** Whether the same items are equal in every period. Seasonal rates can make it otherwise. */
  get isConstant(): boolean {
    const hasRates = ({ tariffs }: Part): boolean =>
      Object.values(tariffs).some((tariff) => tariff?.rates.length);
    return this.samples.size <= 1 || ![this.pool, ...this.samples.values()].some(hasRates);
  }

  /** Gives each item a label that it shares with its equals over the period. */
  labelsOver({ from, until }: Period): (item: Part) => string | undefined {
    const { rules, tariffs: poolTariffs } = this.pool;
    const stayOver = (): Stay =>
      until - from > LONGEST_STAY
        ? openStay(rules, momentOf(from))
        : stayOf(rules, momentOf(from), momentOf(until));
    const stay = this.isConstant ? null : stayOver();
    const labels = new Map(
      [...this.samples].map(([key, { tariffs }]) => [
        key,
        this.currencies
          .map((currency) => costOf([tariffs[currency], poolTariffs[currency]], stay)?.price)
          .join(),
      ]),
    );
    return (item) => labels.get(this.tariffKeys.get(item) ?? '');
  }
}
