import { Controller, Delete, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../accounts/index.js';
import { type Actor, IdParam, Operation, pageOf, type PageView, pageView } from '../platform/index.js';
import { OrderQuery } from './orders.dto.js';
import { OrdersService } from './orders.service.js';
import { OrderView, orderView } from './orders.view.js';

@ApiTags('Orders')
@Controller('api/orders')
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Get()
  @Operation({
    summary: "List your orders, or as an admin everyone's, newest first",
    returns: pageOf(OrderView),
  })
  async list(
    @Query({ schema: OrderQuery }) query: OrderQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<OrderView>> {
    return pageView(await this.orders.list(query, actor), orderView);
  }

  @Get(':id')
  @Operation({ summary: 'Read an order', returns: OrderView, problems: ['order_not_found'] })
  async read(@IdParam() id: string, @Caller() actor: Actor): Promise<OrderView> {
    return orderView(await this.orders.get(id, actor));
  }

  @Delete(':id')
  @Requires('orders.manage')
  @Operation({
    summary: 'Delete a failed or cancelled order that holds no money, with all that hangs on it',
    problems: ['order_not_found', 'order_not_deletable'],
  })
  delete(@IdParam() id: string): Promise<void> {
    return this.orders.delete(id);
  }
}
