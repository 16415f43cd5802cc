import type { DiscountRule } from './discounts/discount-rules.js';
import type { FeeRule } from './fees/fee-rules.js';
import type { Destination, ProductFacts } from './purchase.js';
import type { ShippingRule } from './shipping/shipping-rules.js';
import type { TaxRule } from './taxes/tax-rules.js';

/** What a shop has set up, as far as it may bear on one purchase at one instant. Each list is oldest first. */
export interface Terms {
  readonly now: number;
  readonly shop: Destination;
  readonly pricesIncludeTax: boolean;
  readonly products: ReadonlyMap<string, ProductFacts>;
  /** In the purchase's currency. */
  readonly fees: readonly FeeRule[];
  /** The active ones that need no code, or whose code has been entered. */
  readonly discounts: readonly DiscountRule[];
  readonly shippingMethods: readonly ShippingRule[];
  /** Those in force today. */
  readonly taxRates: readonly TaxRule[];
}
