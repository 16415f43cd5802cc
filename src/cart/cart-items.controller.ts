import { Body, Controller, Delete, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, GuestKeysWithin, IdParam, Operation, PlatformSettings } from '../platform/index.js';
import type { TotalledCart } from './cart.js';
import { CartItemsService } from './cart-items.service.js';
import type { CartRef } from './cart-store.js';
import { AddItemDto, RemoveUnitsDto, UpdateItemDto } from './cart.dto.js';
import { CHANGE_PROBLEMS, CLAIM_PROBLEMS } from './cart.problems.js';
import { CartView, cartView } from './cart.view.js';
import { OpenCart } from './open-cart.decorator.js';

@ApiTags('Carts')
@Access('public')
@GuestKeysWithin('id')
@Controller('api/carts/:id/items')
export class CartItemsController {
  constructor(
    private readonly items: CartItemsService,
    private readonly settings: PlatformSettings,
  ) {}

  @Post()
  @Operation({
    summary: 'Add a product, and hold its stock',
    status: 201,
    returns: CartView,
    problems: [...CHANGE_PROBLEMS, ...CLAIM_PROBLEMS],
  })
  async add(@OpenCart() cart: CartRef, @Body({ schema: AddItemDto }) item: AddItemDto): Promise<CartView> {
    return this.view(await this.items.add(cart, item));
  }

  @Patch(':item_id')
  @Operation({
    summary: "Change a line's quantity, guests or dates",
    returns: CartView,
    problems: [...CHANGE_PROBLEMS, 'cart_item_not_found', ...CLAIM_PROBLEMS],
  })
  async update(
    @OpenCart() cart: CartRef,
    @IdParam('item_id') itemId: string,
    @Body({ schema: UpdateItemDto }) changes: UpdateItemDto,
  ): Promise<CartView> {
    return this.view(await this.items.update(cart, itemId, changes));
  }

  @Delete(':item_id')
  @Operation({
    summary: 'Remove a line',
    returns: CartView,
    problems: [...CHANGE_PROBLEMS, 'cart_item_not_found'],
  })
  async remove(@OpenCart() cart: CartRef, @IdParam('item_id') itemId: string): Promise<CartView> {
    return this.view(await this.items.remove(cart, itemId));
  }

  @Delete()
  @Operation({ summary: 'Empty the cart', returns: CartView, problems: CHANGE_PROBLEMS })
  async clear(@OpenCart() cart: CartRef): Promise<CartView> {
    return this.view(await this.items.clear(cart));
  }

  @Post('remove')
  @Operation({
    summary: "Remove some of a product's units, the dearest first",
    returns: CartView,
    problems: [...CHANGE_PROBLEMS, 'cart_item_not_found'],
  })
  async removeUnits(
    @OpenCart() cart: CartRef,
    @Body({ schema: RemoveUnitsDto }) units: RemoveUnitsDto,
  ): Promise<CartView> {
    return this.view(await this.items.removeUnits(cart, units));
  }

  private view(cart: TotalledCart): CartView {
    return cartView(cart, this.settings.SHOP_TIME_ZONE);
  }
}
