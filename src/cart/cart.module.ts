import { Module } from '@nestjs/common';
import { CatalogModule } from '../catalog/index.js';
import { CartAdviceController } from './cart-advice.controller.js';
import { CartCheckout } from './cart-checkout.js';
import { CartChecks } from './cart-checks.js';
import { CartEditor } from './cart-editor.js';
import { CartItemsController } from './cart-items.controller.js';
import { CartItemsService } from './cart-items.service.js';
import { CartMergeService } from './cart-merge.service.js';
import { CartQuotesService } from './cart-quotes.service.js';
import { CartStore } from './cart-store.js';
import { CartSettings } from './cart.settings.js';
import { CartsController } from './carts.controller.js';
import { CartsService } from './carts.service.js';
import { HeldDays } from './held-days.js';
import { CartLines } from './cart-lines.js';
import { SuggestionsService } from './suggestions.service.js';
import './cart.problems.js';

const services = [CartsService, CartItemsService, CartCheckout];

@Module({
  imports: [CatalogModule],
  controllers: [CartsController, CartItemsController, CartAdviceController],
  providers: [
    ...services,
    CartSettings,
    CartStore,
    CartEditor,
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
