import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { Currency, Database, PlatformSettings, Problem, Uuid, validate } from '../../platform/index.js';
import { ProductLocks } from '../products/product-locks.js';
import { refreshPrices } from '../search/listings.queries.js';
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
  ) {}

  async list(productId: string): Promise<PriceRow[]> {
    return this.db.query(pricesOf, validate(Uuid, productId, 'id'));
  }

  async put(id: string, code: string, price: z.input<typeof PriceDto>): Promise<PriceRow> {
    const [productId, currency] = [validate(Uuid, id, 'id'), validate(Currency, code, 'currency')];
    const { unit_amount, original_amount, sale_unit_amount, ...period } = validate(PriceDto, price);
    const changes = { price: unit_amount, original_price: original_amount, sale_price: sale_unit_amount };
    const group = changedPrice(null, { ...changes, ...period }, this.settings.SHOP_TIME_ZONE);
    return this.db.transaction(async () => {
      await this.locks.one(productId);
      await this.store(productId, currency, group);
      await this.db.query(refreshPrices, [productId]);
      return this.get(productId, currency);
    });
  }

  async delete(id: string, code: string): Promise<void> {
    const [productId, currency] = [validate(Uuid, id, 'id'), validate(Currency, code, 'currency')];
    return this.db.transaction(async () => {
      await this.locks.one(productId);
      if ((await this.get(productId, currency)).inherited) throw noPrice(currency);
      await this.store(productId, currency, null);
      await this.db.query(refreshPrices, [productId]);
    });
  }

  /** @internal Saves a product's own price fields. The caller holds its lock, and refreshes its listing. */
  async change(productId: string, changes: PriceChanges): Promise<void> {
    if (!changesPrice(changes)) return;
    const { SHOP_CURRENCY: currency, SHOP_TIME_ZONE: timeZone } = this.settings;
    const stored = await this.db.repository(Price).findOneBy({ productId, currency });
    await this.store(productId, currency, changedPrice(stored, changes, timeZone));
  }

  private async get(productId: string, currency: string): Promise<PriceRow> {
    const price = (await this.list(productId)).find((row) => row.currency === currency);
    if (!price) throw noPrice(currency);
    return price;
  }

  private async store(productId: string, currency: string, group: PriceGroup | null): Promise<void> {
    const prices = this.db.repository(Price);
    if (group) await prices.upsert({ productId, currency, ...group }, ['productId', 'currency']);
    else await prices.delete({ productId, currency });
  }
}

function noPrice(currency: string): Problem {
  return new Problem('price_not_found', `The product has no price of its own in ${currency}.`);
}
