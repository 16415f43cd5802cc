import { Injectable } from '@nestjs/common';
import { postalKeyOf } from '../../addresses/index.js';
import { changedDates, STANDARD, TaxCategoriesAsked } from '../../catalog/index.js';
import {
  camelCased,
  Database,
  EventBus,
  invalid,
  type Page,
  type PageQuery,
  PlatformSettings,
  Problem,
} from '../../platform/index.js';
import { type Fields, TermStore } from '../term-store.js';
import { TotalsSettings } from '../totals.settings.js';
import { regionKeysOf } from './regions.js';
import { TaxRate } from './tax-rate.entity.js';
import type { NewTaxRateDto, TaxRateChanges } from './tax-rates.dto.js';
import { rateCategories, tyingRate } from './tax-rates.queries.js';

const BLANK: Fields<TaxRate> = {
  name: '',
  percent: 0,
  category: STANDARD,
  countryCode: null,
  region: null,
  postalPrefix: null,
  regionKeys: [],
  postalKey: '',
  layer: 1,
  fromDate: null,
  untilDate: null,
};

@Injectable()
export class TaxRatesService {
  private readonly store: TermStore<TaxRate>;

  constructor(
    private readonly db: Database,
    private readonly platform: PlatformSettings,
    private readonly settings: TotalsSettings,
    events: EventBus,
  ) {
    this.store = new TermStore(db, TaxRate, ['tax_rate_not_found', 'tax rate']);
    events.on(TaxCategoriesAsked, async ({ names }) => {
      for (const { category } of await db.query(rateCategories)) names.add(category);
    });
  }

  create(request: NewTaxRateDto): Promise<TaxRate> {
    return this.withoutTie(async () => this.store.add(await this.changed(BLANK, request)));
  }

  list(query: PageQuery): Promise<Page<TaxRate>> {
    return this.store.list(query);
  }

  get(id: string): Promise<TaxRate> {
    return this.store.get({ id });
  }

  update(id: string, changes: TaxRateChanges): Promise<TaxRate> {
    return this.withoutTie(() => this.store.change({ id }, (stored) => this.changed(stored, changes)));
  }

  delete(id: string): Promise<void> {
    return this.store.delete({ id });
  }

  private async changed(
    before: Fields<TaxRate>,
    { from, until, ...changes }: TaxRateChanges,
  ): Promise<Fields<TaxRate>> {
    const rate = { ...before, ...camelCased(changes) };
    const dates = changedDates(before, { from, until }, this.platform.SHOP_TIME_ZONE);
    const { region, postalPrefix } = rate;
    const isLocal = region !== null || postalPrefix !== null;
    const countryCode = rate.countryCode ?? (isLocal ? (this.settings.SHOP_COUNTRY ?? null) : null);
    if (isLocal && !countryCode)
      throw invalid('country_code', 'is required with a region or a postal_prefix');
    return {
      ...rate,
      category: rate.category ?? STANDARD,
      layer: rate.layer ?? 1,
      countryCode,
      regionKeys: countryCode && region ? await regionKeysOf(countryCode, region) : [],
      postalKey: postalKeyOf(postalPrefix),
      ...dates,
    };
  }

  /** Rates are written one at a time, so that two which tie can't each miss the other. */
  private withoutTie(write: () => Promise<TaxRate>): Promise<TaxRate> {
    return this.db.transaction(async () => {
      await this.db.lock('tax rates');
      const rate = await write();
      const other = await this.db.first(tyingRate, rate.id);
      if (!other) return rate;
      const detail = `${other.name} has the same category, place and layer on some of these dates. End it with until, or use another layer if both are due.`;
      throw new Problem('tax_rates_tie', detail, { tax_rate_id: other.id }).at('layer');
    });
  }
}
