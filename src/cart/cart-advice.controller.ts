import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, Operation } from '../platform/index.js';
import { CartQuotesService } from './cart-quotes.service.js';
import type { CartRef } from './cart-store.js';
import { CartTotals } from './cart-totals.js';
import { CartQuoteQuery } from './cart.dto.js';
import {
  CartQuoteView,
  cartQuoteView,
  ShippingChoicesView,
  shippingChoicesView,
  SuggestionsView,
  suggestionsView,
} from './cart.view.js';
import { OpenCart } from './open-cart.decorator.js';
import { SuggestionsService } from './suggestions.service.js';

@ApiTags('Carts')
@Access('public')
@Controller('api/carts/:id')
export class CartAdviceController {
  constructor(
    private readonly quotes: CartQuotesService,
    private readonly suggestions: SuggestionsService,
    private readonly totals: CartTotals,
  ) {}

  @Get('quote')
  @Operation({
    summary: 'See what adding a product would cost this cart',
    returns: CartQuoteView,
    problems: ['cart_not_found', 'product_not_found'],
  })
  async quote(
    @OpenCart() cart: CartRef,
    @Query({ schema: CartQuoteQuery }) query: CartQuoteQuery,
  ): Promise<CartQuoteView> {
    return cartQuoteView(await this.quotes.quote(cart, query));
  }

  @Get('shipping-methods')
  @Operation({
    summary: 'See how this cart can be shipped to its address, cheapest first',
    returns: ShippingChoicesView,
    problems: ['cart_not_found'],
  })
  async shippingMethods(@OpenCart() cart: CartRef): Promise<ShippingChoicesView> {
    return shippingChoicesView(await this.totals.shippingChoices(cart));
  }

  @Get('suggestions')
  @Operation({
    summary: 'See what goes with this cart',
    returns: SuggestionsView,
    problems: ['cart_not_found'],
  })
  async suggest(@OpenCart() cart: CartRef): Promise<SuggestionsView> {
    return suggestionsView(await this.suggestions.suggest(cart));
  }
}
