import { Module } from '@nestjs/common';
import { AddressesModule } from '../addresses/index.js';
import { CatalogModule } from '../catalog/index.js';
import { TotalsModule } from '../totals/index.js';
import { CartAdviceController } from './cart-advice.controller.js';
import { CartChangesService } from './cart-changes.service.js';
import { CartCheckout } from './cart-checkout.js';
import { CartChecks } from './cart-checks.js';
import { CartCodesController } from './cart-codes.controller.js';
import { CartCodesService } from './cart-codes.service.js';
import { CartDetailsForm } from './cart-details.js';
import { CartEditor } from './cart-editor.js';
import { CartItemsController } from './cart-items.controller.js';
import { CartItemsService } from './cart-items.service.js';
import { CartMergeService } from './cart-merge.service.js';
import { CartQuotesService } from './cart-quotes.service.js';
import { CartStore } from './cart-store.js';
import { CartTotals } from './cart-totals.js';
import { CartSettings } from './cart.settings.js';
import { CartsController } from './carts.controller.js';
import { CartsService } from './carts.service.js';
import { HeldDays } from './held-days.js';
import { CartLines } from './cart-lines.js';
import { SuggestionsService } from './suggestions.service.js';
import './cart.problems.js';

const services = [CartsService, CartItemsService, CartCheckout, CartDetailsForm];

@Module({
  imports: [AddressesModule, CatalogModule, TotalsModule],
  controllers: [CartsController, CartItemsController, CartCodesController, CartAdviceController],
  providers: [
    ...services,
    CartSettings,
    CartStore,
    CartEditor,
    CartTotals,
    CartChangesService,
    CartCodesService,
    CartMergeService,
    CartLines,
    HeldDays,
    CartChecks,
    CartQuotesService,
    SuggestionsService,
  ],
  exports: services,
})
export class CartModule {
  static readonly settings = [CartSettings];
}
