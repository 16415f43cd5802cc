import { Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type CartRef, CHANGE_PROBLEMS, CLAIM_PROBLEMS, OpenCart } from '../../cart/index.js';
import { Access, CommitsInSteps, GuestKeysWithin, Operation } from '../../platform/index.js';
import { OrderViews } from '../order-views.js';
import { OrderView } from '../orders.view.js';
import { CheckoutDto } from './checkout.dto.js';
import { CheckoutService } from './checkout.service.js';

@ApiTags('Orders')
@Access('public')
@Controller('api/carts/:id')
export class CheckoutController {
  constructor(
    private readonly checkout: CheckoutService,
    private readonly views: OrderViews,
  ) {}

  @Post('checkout')
  @GuestKeysWithin('id')
  @CommitsInSteps({ repeatable: true })
  @Operation({
    summary: 'Turn a cart into an order',
    status: 201,
    returns: OrderView,
    problems: [
      ...CLAIM_PROBLEMS,
      ...CHANGE_PROBLEMS,
      'cart_empty',
      'dates_required',
      'price_changed',
      'shipping_method_required',
      'shipping_method_unavailable',
      'address_link_not_found',
      'payment_refused',
      'payment_unavailable',
    ],
  })
  @ApiResponse({
    status: 200,
    description: 'The order that the cart has already made',
    standardSchema: OrderView,
  })
  async checkOut(
    @OpenCart() cart: CartRef,
    @Body({ schema: CheckoutDto }) request: CheckoutDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<OrderView> {
    const { order, isNew } = await this.checkout.checkOut(cart, request);
    reply.status(isNew ? 201 : 200);
    return this.views.of(order, cart.actor);
  }

  @Get('order')
  @Operation({
    summary: "Read a cart's latest order",
    returns: OrderView,
    problems: ['cart_not_found', 'order_not_found'],
  })
  async order(@OpenCart() cart: CartRef): Promise<OrderView> {
    return this.views.of(await this.checkout.latestOrder(cart), cart.actor);
  }
}
