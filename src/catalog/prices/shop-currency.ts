import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database, PlatformSettings, StartError, StoredValues } from '../../platform/index.js';
import { anyPrices } from './prices.queries.js';

const NAME = 'shop_currency';

/** Under another shop currency, every product's `price` would silently go missing. */
@Injectable()
export class ShopCurrency implements OnModuleInit {
  constructor(
    private readonly db: Database,
    private readonly values: StoredValues,
    private readonly settings: PlatformSettings,
  ) {}

  async onModuleInit(): Promise<void> {
    const wanted = this.settings.SHOP_CURRENCY;
    const stored = await this.values.keepFirst(NAME, wanted);
    if (stored === wanted) return;
    if ((await this.db.one(anyPrices)).exist) {
      throw new StartError(
        `SHOP_CURRENCY is ${wanted}, but this shop's prices were set in ${stored}. Start a new shop with an empty database or DATA_DIR, or set it back to ${stored}.`,
      );
    }
    await this.values.replace(NAME, wanted);
  }
}
