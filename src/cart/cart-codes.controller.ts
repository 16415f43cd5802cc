import { Body, Controller, Delete, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  Access,
  GuestKeysWithin,
  NoIdempotencyKeys,
  Operation,
  PlatformSettings,
} from '../platform/index.js';
import { CODE_REFUSALS, DiscountCode } from '../totals/index.js';
import { CartCodesService } from './cart-codes.service.js';
import type { CartRef } from './cart-store.js';
import { CodeDto } from './cart.dto.js';
import { CHANGE_PROBLEMS } from './cart.problems.js';
import { CartView, cartView } from './cart.view.js';
import { OpenCart } from './open-cart.decorator.js';

@ApiTags('Carts')
@Access('public')
@Controller('api/carts/:id/discounts')
export class CartCodesController {
  constructor(
    private readonly codes: CartCodesService,
    private readonly settings: PlatformSettings,
  ) {}

  // A key would put it in one transaction, whose rollback would forget a wrong guess.
  @Post()
  @NoIdempotencyKeys()
  @Operation({
    summary: 'Enter a discount code',
    returns: CartView,
    problems: [...CHANGE_PROBLEMS, ...CODE_REFUSALS, 'too_many_attempts'],
  })
  async add(@OpenCart() cart: CartRef, @Body({ schema: CodeDto }) { code }: CodeDto): Promise<CartView> {
    return cartView(await this.codes.add(cart, code), this.settings.SHOP_TIME_ZONE);
  }

  @Delete(':code')
  @GuestKeysWithin('id')
  @Operation({
    summary: 'Take a discount code out',
    returns: CartView,
    problems: [...CHANGE_PROBLEMS, 'discount_not_found'],
  })
  async remove(
    @OpenCart() cart: CartRef,
    @Param('code', { schema: DiscountCode }) code: string,
  ): Promise<CartView> {
    return cartView(await this.codes.remove(cart, code), this.settings.SHOP_TIME_ZONE);
  }
}
