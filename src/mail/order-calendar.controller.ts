import { Controller, Get, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Caller, ForOrderHolders } from '../accounts/index.js';
import { OrdersService, orderView } from '../orders/index.js';
import { type Actor, IdParam, Operation, Problem } from '../platform/index.js';
import { Composer } from './rendering/composer.js';

@ApiTags('Orders')
@Controller('api/orders/:id')
export class OrderCalendarController {
  constructor(
    private readonly orders: OrdersService,
    private readonly composer: Composer,
  ) {}

  @Get('calendar.ics')
  @ForOrderHolders()
  @ApiProduces('text/calendar')
  @Operation({
    summary: "Read an order's bookings as a file for a calendar app",
    returns: z.string(),
    problems: ['token_required', 'order_not_found', 'booking_not_found'],
  })
  async read(
    @IdParam() id: string,
    @Caller() actor: Actor | null,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const order = await this.orders.get(id, actor);
    const file = await this.composer.calendarOf({ ...orderView(order), access_token: order.accessToken });
    if (file === null)
      throw new Problem('booking_not_found', `Order ${order.number} has no booking, and so no calendar.`);
    reply.type('text/calendar; charset=utf-8');
    return file;
  }
}
