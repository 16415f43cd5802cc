import { Body, Controller, Delete, Get, Patch, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, ForOrderHolders, Requires } from '../accounts/index.js';
import { type Actor, IdParam, Operation, pageOf, type PageView, pageView } from '../platform/index.js';
import { OrderDetailsService } from './order-details.service.js';
import { OrderViews } from './order-views.js';
import { OrderChanges, OrderQuery } from './orders.dto.js';
import { OrdersService } from './orders.service.js';
import { OrderView } from './orders.view.js';

@ApiTags('Orders')
@Controller('api/orders')
export class OrdersController {
  constructor(
    private readonly orders: OrdersService,
    private readonly details: OrderDetailsService,
    private readonly views: OrderViews,
  ) {}

  @Get()
  @Operation({
    summary: "List your orders, or as staff everyone's, newest first",
    returns: pageOf(OrderView),
  })
  async list(
    @Query({ schema: OrderQuery }) query: OrderQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<OrderView>> {
    return pageView(await this.orders.list(query, actor), (order) => this.views.of(order, actor));
  }

  @Get(':id')
  @ForOrderHolders()
  @Operation({
    summary: 'Read an order',
    returns: OrderView,
    problems: ['token_required', 'order_not_found'],
  })
  async read(@IdParam() id: string, @Caller() actor: Actor | null): Promise<OrderView> {
    return this.views.of(await this.orders.get(id, actor), actor);
  }

  @Patch(':id')
  @Requires('orders.manage')
  @Operation({
    summary: "Correct an order's contact details, or its staff note",
    returns: OrderView,
    problems: ['order_not_found'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: OrderChanges }) changes: OrderChanges,
    @Caller() actor: Actor,
  ): Promise<OrderView> {
    return this.views.of(await this.details.update(id, changes, actor), actor);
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
