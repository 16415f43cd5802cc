import { Injectable } from '@nestjs/common';
import { requireSellable, SnapshotReader, TaxCategories } from '../../catalog/index.js';
import {
  camelCased,
  Database,
  invalid,
  type Page,
  type PageQuery,
  PlatformSettings,
} from '../../platform/index.js';
import { type Fields, TermStore } from '../term-store.js';
import { Fee } from './fee.entity.js';
import type { FeeChanges, NewFeeDto } from './fees.dto.js';

const BLANK = {
  name: '',
  amount: 0,
  perUnit: false,
  perGuest: false,
  afterGuests: 0,
  maxUnits: null,
  taxCategory: null,
};

@Injectable()
export class FeesService {
  private readonly store: TermStore<Fee>;

  constructor(
    db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly taxCategories: TaxCategories,
    private readonly settings: PlatformSettings,
  ) {
    this.store = new TermStore(db, Fee, ['fee_not_found', 'fee']);
  }

  async create(productId: string, request: NewFeeDto): Promise<Fee> {
    await this.requireProduct(productId);
    return this.store.add(
      await this.changed({ ...BLANK, productId, currency: this.settings.SHOP_CURRENCY }, request),
    );
  }

  async list(productId: string, query: PageQuery): Promise<Page<Fee>> {
    await this.requireProduct(productId);
    return this.store.list(query, { productId });
  }

  get(productId: string, id: string): Promise<Fee> {
    return this.store.get({ id, productId });
  }

  update(productId: string, id: string, changes: FeeChanges): Promise<Fee> {
    return this.store.change({ id, productId }, (stored) => this.changed(stored, changes));
  }

  delete(productId: string, id: string): Promise<void> {
    return this.store.delete({ id, productId });
  }

  private async requireProduct(id: string): Promise<void> {
    requireSellable(await this.snapshots.read([id]), id);
  }

  private async changed(before: Fields<Fee>, changes: FeeChanges): Promise<Fields<Fee>> {
    const fee = { ...before, ...camelCased(changes) };
    if (fee.afterGuests && !fee.perGuest) throw invalid('after_guests', 'goes only with per_guest');
    if (fee.maxUnits && !fee.perUnit) throw invalid('max_units', 'goes only with per_unit');
    await this.taxCategories.check(fee.taxCategory, before.taxCategory);
    return {
      ...fee,
      currency: fee.currency ?? this.settings.SHOP_CURRENCY,
      afterGuests: fee.afterGuests ?? 0,
    };
  }
}
