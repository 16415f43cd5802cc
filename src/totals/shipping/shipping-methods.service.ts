import { Injectable } from '@nestjs/common';
import { TaxCategories } from '../../catalog/index.js';
import { camelCased, Database, type Page, type PageQuery, PlatformSettings } from '../../platform/index.js';
import { type Fields, TermStore } from '../term-store.js';
import { ShippingMethod } from './shipping-method.entity.js';
import type { NewShippingMethodDto, ShippingMethodChanges } from './shipping-methods.dto.js';

const BLANK = { name: '', countries: [], rates: [], freeFrom: null, taxCategory: null, isPickup: false };

@Injectable()
export class ShippingMethodsService {
  private readonly store: TermStore<ShippingMethod>;

  constructor(
    db: Database,
    private readonly taxCategories: TaxCategories,
    private readonly settings: PlatformSettings,
  ) {
    this.store = new TermStore(db, ShippingMethod, ['shipping_method_not_found', 'shipping method']);
  }

  async create(request: NewShippingMethodDto): Promise<ShippingMethod> {
    return this.store.add(await this.changed({ ...BLANK, currency: this.settings.SHOP_CURRENCY }, request));
  }

  list(query: PageQuery): Promise<Page<ShippingMethod>> {
    return this.store.list(query);
  }

  get(id: string): Promise<ShippingMethod> {
    return this.store.get({ id });
  }

  update(id: string, changes: ShippingMethodChanges): Promise<ShippingMethod> {
    return this.store.change({ id }, (stored) => this.changed(stored, changes));
  }

  delete(id: string): Promise<void> {
    return this.store.delete({ id });
  }

  private async changed(
    before: Fields<ShippingMethod>,
    { rates, ...changes }: ShippingMethodChanges,
  ): Promise<Fields<ShippingMethod>> {
    const method = { ...before, ...camelCased(changes) };
    await this.taxCategories.check(method.taxCategory, before.taxCategory);
    return {
      ...method,
      countries: [...new Set(method.countries)],
      currency: method.currency ?? this.settings.SHOP_CURRENCY,
      rates:
        rates?.map(({ up_to_weight, amount }) => ({ upToWeight: up_to_weight ?? null, amount })) ??
        before.rates,
    };
  }
}
