import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import { CLAIM_PROBLEMS } from '../../cart/index.js';
import { type Actor, IdParam, NoIdempotencyKeys, Operation, type ProblemCode } from '../../platform/index.js';
import { CODE_REFUSALS } from '../../totals/index.js';
import { OrderViews } from '../order-views.js';
import { OrderView } from '../orders.view.js';
import { AmendmentDto, NewOrderDto } from './amendments.dto.js';
import { AmendmentsService } from './amendments.service.js';
import { OrderQuoteView, orderQuoteView } from './order-quote.view.js';
import { StaffOrdersService } from './staff-orders.service.js';

const problems: ProblemCode[] = [
  ...CLAIM_PROBLEMS,
  'product_not_found',
  'dates_required',
  'not_in_pool',
  'price_changed',
];

@ApiTags('Orders')
@Requires('orders.manage')
@Controller('api/orders')
export class AmendmentsController {
  constructor(
    private readonly orders: StaffOrdersService,
    private readonly amendments: AmendmentsService,
    private readonly views: OrderViews,
  ) {}

  @Post()
  @Operation({
    summary: 'Make a confirmed, unpaid order for a customer',
    status: 201,
    returns: OrderView,
    problems: [
      ...problems,
      ...CODE_REFUSALS,
      'shipping_method_required',
      'shipping_method_unavailable',
      'address_link_not_found',
    ],
  })
  async create(
    @Body({ schema: NewOrderDto }) request: NewOrderDto,
    @Caller() actor: Actor,
  ): Promise<OrderView> {
    return this.views.of(await this.orders.create(request, actor), actor);
  }

  @Post('quote')
  @NoIdempotencyKeys()
  @Operation({
    summary: 'See what an order by staff would come to, and how it can be shipped',
    returns: OrderQuoteView,
    problems: [...problems, ...CODE_REFUSALS, 'address_link_not_found'],
  })
  async quote(
    @Body({ schema: NewOrderDto }) request: NewOrderDto,
    @Caller() actor: Actor,
  ): Promise<OrderQuoteView> {
    return orderQuoteView(await this.orders.quote(request, actor));
  }

  @Post(':id/amendments')
  @Operation({
    summary: "Change a confirmed order's lines, all or none. It moves no money",
    returns: OrderView,
    problems: [
      ...problems,
      'order_not_found',
      'order_move_not_allowed',
      'stay_begun',
      'booking_move_not_allowed',
    ],
  })
  async amend(
    @IdParam() id: string,
    @Body({ schema: AmendmentDto }) request: AmendmentDto,
    @Caller() actor: Actor,
  ): Promise<OrderView> {
    return this.views.of(await this.amendments.amend(id, request, actor), actor);
  }
}
