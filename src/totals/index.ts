export { type AmendedLine, amendedTotals } from './amending/amended-totals.js';
export { type ChargedLine, type LineCharge, netByUnit } from './amending/charges.js';
export { type OrderTerms, orderTermsOf } from './amending/order-terms.js';
export { pricedAt, pricesOf } from './amending/unit-prices.js';
export { percentOf } from './arithmetic.js';
export {
  amountIn,
  type Breakdown,
  type ChargedMethod,
  isExact,
  type LineTotals,
  type Totals,
  usedDiscounts,
} from './breakdown.js';
export { dueAtCheckout } from './deposit.js';
export { DiscountCodes } from './discounts/discount-codes.js';
export { CODE_REFUSALS, codeKeyOf } from './discounts/discount-rules.js';
export { DiscountUses } from './discounts/discount-uses.js';
export { DiscountCode } from './discounts/discounts.dto.js';
export { DiscountsService } from './discounts/discounts.service.js';
export { requireFittingCode, unfitCodes } from './discounts/unfit-codes.js';
export { FeesService } from './fees/fees.service.js';
export { type EnteredCode, NOTHING_CHOSEN, type Purchase, subtotalOf } from './purchase.js';
export { QuoteTotals, type TotalledQuote } from './quotes/quote-totals.js';
export { QuoteView, quoteView } from './quotes/quote.view.js';
export { requireDeliverable, requireFittingMethod, shippingChoices } from './shipping-choice.js';
export { ShippingMethodsService } from './shipping/shipping-methods.service.js';
export { TaxRatesService } from './taxes/tax-rates.service.js';
export { type Customer, TermsReader } from './terms-reader.js';
export type { Terms } from './terms.js';
export { totalsOf } from './totals.js';
export { TotalsModule } from './totals.module.js';
export { TotalsSettings } from './totals.settings.js';
export {
  ChargedMethodView,
  chargedMethodView,
  LineTotalsView,
  lineTotalsView,
  TotalsView,
  totalsView,
} from './totals.view.js';
