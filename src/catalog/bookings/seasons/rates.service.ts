import { Injectable } from '@nestjs/common';
import {
  type Actor,
  camelCased,
  type Page,
  type PageQuery,
  PlatformSettings,
  Problem,
} from '../../../platform/index.js';
import { SeasonStore, type SeasonTable } from './season-store.js';
import { SeasonalRate } from './seasonal-rate.entity.js';
import type { NewRateDto, RateChanges } from './seasons.dto.js';

const RATES: SeasonTable<SeasonalRate> = {
  entity: SeasonalRate,
  noSuchRow: (id) => new Problem('rate_not_found', `The product has no rate ${id}.`),
};

@Injectable()
export class RatesService {
  constructor(
    private readonly store: SeasonStore,
    private readonly settings: PlatformSettings,
  ) {}

  create(productId: string, request: NewRateDto): Promise<SeasonalRate> {
    return this.save({ productId }, { weekdays: null, currency: null, ...request });
  }

  update(productId: string, id: string, changes: RateChanges): Promise<SeasonalRate> {
    return this.save({ productId, id }, changes);
  }

  list(productId: string, query: PageQuery, actor: Actor | null): Promise<Page<SeasonalRate>> {
    return this.store.list(RATES, productId, query, actor);
  }

  delete(productId: string, id: string): Promise<void> {
    return this.store.delete(RATES, productId, id);
  }

  private save(
    key: { productId: string; id?: string },
    { from, until, currency, ...fields }: RateChanges,
  ): Promise<SeasonalRate> {
    return this.store.save(RATES, key, { from, until }, () =>
      camelCased({ ...fields, currency: currency === null ? this.settings.SHOP_CURRENCY : currency }),
    );
  }
}
