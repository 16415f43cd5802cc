import { Body, Controller, Get, Ip, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../accounts/index.js';
import {
  Access,
  type Actor,
  GuestKeysWithin,
  IdParam,
  Operation,
  PlatformSettings,
} from '../platform/index.js';
import type { TotalledCart } from './cart.js';
import { CartChangesService } from './cart-changes.service.js';
import { CartMergeService } from './cart-merge.service.js';
import type { CartRef } from './cart-store.js';
import { CartChanges, NewCartDto } from './cart.dto.js';
import { CHANGE_PROBLEMS, CLAIM_PROBLEMS } from './cart.problems.js';
import { CartView, cartView } from './cart.view.js';
import { CartsService } from './carts.service.js';
import { OpenCart } from './open-cart.decorator.js';

@ApiTags('Carts')
@Access('public')
@GuestKeysWithin('id')
@Controller('api/carts')
export class CartsController {
  constructor(
    private readonly carts: CartsService,
    private readonly changes: CartChangesService,
    private readonly merges: CartMergeService,
    private readonly settings: PlatformSettings,
  ) {}

  @Post()
  @Operation({
    summary: 'Make a cart, with or without items',
    status: 201,
    returns: CartView,
    problems: CLAIM_PROBLEMS,
  })
  async create(
    @Caller() caller: Actor | null,
    @Body({ schema: NewCartDto }) cart: NewCartDto,
    @Ip() address: string,
  ): Promise<CartView> {
    return this.view(await this.carts.createFor({ actor: caller, address }, cart));
  }

  @Get('current')
  @Access('user')
  @Operation({ summary: 'Read your open cart, which is made if need be', returns: CartView })
  async current(@Caller() caller: Actor): Promise<CartView> {
    return this.view(await this.carts.current(caller));
  }

  @Get(':id')
  @Operation({ summary: 'Read a cart', returns: CartView, problems: ['cart_not_found'] })
  async read(@OpenCart() { id, actor }: CartRef): Promise<CartView> {
    return this.view(await this.carts.read(id, actor));
  }

  @Patch(':id')
  @Operation({
    summary: "Set a cart's dates, email, addresses or shipping method",
    description: 'Its dates are those of every booking that has none of its own.',
    returns: CartView,
    problems: [
      ...CHANGE_PROBLEMS,
      ...CLAIM_PROBLEMS,
      'address_link_not_found',
      'shipping_method_unavailable',
    ],
  })
  async update(
    @OpenCart() cart: CartRef,
    @Body({ schema: CartChanges }) changes: CartChanges,
  ): Promise<CartView> {
    return this.view(await this.changes.update(cart, changes));
  }

  @Post(':id/merge')
  @Access('user')
  @Operation({
    summary: "Move a guest cart's lines and holds into your cart",
    returns: CartView,
    problems: [
      ...CHANGE_PROBLEMS,
      'currency_mismatch',
      'not_enough_stock',
      'max_per_cart_exceeded',
      'cart_too_large',
      'too_much_held',
    ],
  })
  async merge(@IdParam() id: string, @Caller() caller: Actor): Promise<CartView> {
    return this.view(await this.merges.merge(id, caller));
  }

  private view(cart: TotalledCart): CartView {
    return cartView(cart, this.settings.SHOP_TIME_ZONE);
  }
}
