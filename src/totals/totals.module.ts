import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/index.js';
import { CatalogModule } from '../catalog/index.js';
import { DiscountCodes } from './discounts/discount-codes.js';
import { DiscountUses } from './discounts/discount-uses.js';
import { Discount } from './discounts/discount.entity.js';
import { DiscountsController } from './discounts/discounts.controller.js';
import { DiscountsService } from './discounts/discounts.service.js';
import { FeeChecks } from './fees/fee-checks.js';
import { Fee } from './fees/fee.entity.js';
import { FeesController } from './fees/fees.controller.js';
import { FeesService } from './fees/fees.service.js';
import { QuoteTotals } from './quotes/quote-totals.js';
import { QuotesController } from './quotes/quotes.controller.js';
import { ShippingMethod } from './shipping/shipping-method.entity.js';
import { ShippingMethodsController } from './shipping/shipping-methods.controller.js';
import { ShippingMethodsService } from './shipping/shipping-methods.service.js';
import { TaxChecks } from './taxes/tax-checks.js';
import { TaxRate } from './taxes/tax-rate.entity.js';
import { TaxRatesController } from './taxes/tax-rates.controller.js';
import { TaxRatesService } from './taxes/tax-rates.service.js';
import { TermsReader } from './terms-reader.js';
import './totals.problems.js';
import { TotalsSettings } from './totals.settings.js';

const setUp = [
  FeesService,
  DiscountsService,
  ShippingMethodsService,
  TaxRatesService,
  FeeChecks,
  TaxChecks,
  TotalsSettings,
];
const selling = [TermsReader, QuoteTotals, DiscountCodes, DiscountUses];

@Module({
  imports: [AccountsModule, CatalogModule],
  controllers: [
    QuotesController,
    FeesController,
    DiscountsController,
    ShippingMethodsController,
    TaxRatesController,
  ],
  providers: [...setUp, ...selling],
  exports: [...selling, TotalsSettings],
})
export class TotalsModule {
  static readonly entities = [Fee, Discount, ShippingMethod, TaxRate];
  static readonly settings = [TotalsSettings];
}
