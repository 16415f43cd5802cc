import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import {
  Currency,
  Database,
  EventBus,
  invalid,
  PlatformSettings,
  Problem,
  Uuid,
  validate,
} from '../../platform/index.js';
import { ProductLocks } from '../product-store/product-locks.js';
import type { Product } from '../product-store/product.entity.js';
import { ProductsChanged } from '../product-store/products-changed.js';
import { changedPrice, changesPrice, type PriceGroup } from './price-rules.js';
import { Price } from './price.entity.js';
import { type PriceChanges, PriceDto } from './prices.dto.js';
import { type PriceRow, pricesOf } from './prices.queries.js';

@Injectable()
export class PricesService {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly settings: PlatformSettings,
    private readonly events: EventBus,
  ) {}

  async list(productId: string): Promise<PriceRow[]> {
    return this.db.query(pricesOf, validate(Uuid, productId, 'id'));
  }

  async put(id: string, code: string, price: z.input<typeof PriceDto>): Promise<PriceRow> {
    const [productId, currency] = [validate(Uuid, id, 'id'), validate(Currency, code, 'currency')];
    const { unit_amount, original_amount, sale_unit_amount, ...period } = validate(PriceDto, price);
    const changes = { price: unit_amount, original_price: original_amount, sale_price: sale_unit_amount };
    return this.db.transaction(async () => {
      const { type } = await this.locks.one(productId);
      const isPartial = type === 'variation' && (original_amount ?? sale_unit_amount) != null;
      if (unit_amount == null && !isPartial) throw invalid('unit_amount', 'is required');
      const group = changedPrice(null, { ...changes, ...period }, type, this.settings.SHOP_TIME_ZONE);
      await this.store(productId, currency, group);
      await this.events.emit(new ProductsChanged([productId], 'prices'));
      const saved = (await this.list(productId)).find((row) => row.currency === currency);
      if (!saved)
        throw invalid('unit_amount', `is required while there is no price in ${currency} to inherit`);
      return saved;
    });
  }

  async delete(id: string, code: string): Promise<void> {
    const [productId, currency] = [validate(Uuid, id, 'id'), validate(Currency, code, 'currency')];
    return this.db.transaction(async () => {
      await this.locks.one(productId);
      const { affected } = await this.db.repository(Price).delete({ productId, currency });
      if (!affected)
        throw new Problem('price_not_found', `The product has no price of its own in ${currency}.`);
      await this.events.emit(new ProductsChanged([productId], 'prices'));
    });
  }

  /** @internal Saves a product's own price fields. The caller holds its lock, and refreshes its listing. */
  async change({ id: productId, type }: Product, changes: PriceChanges): Promise<void> {
    if (!changesPrice(changes)) return;
    const { SHOP_CURRENCY: currency, SHOP_TIME_ZONE: timeZone } = this.settings;
    const stored = await this.db.repository(Price).findOneBy({ productId, currency });
    await this.store(productId, currency, changedPrice(stored, changes, type, timeZone));
  }

  private async store(productId: string, currency: string, group: PriceGroup | null): Promise<void> {
    const prices = this.db.repository(Price);
    if (group) await prices.upsert({ productId, currency, ...group }, ['productId', 'currency']);
    else await prices.delete({ productId, currency });
  }
}
