import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../accounts/index.js';
import { type Actor, CommitsInSteps, IdParam, Operation, type ProblemCode } from '../platform/index.js';
import { OrderActionsService } from './order-actions.service.js';
import { OrderViews } from './order-views.js';
import { ActionDto, PayDto, RefundDto } from './orders.dto.js';
import { OrderView } from './orders.view.js';
import { RefundsService } from './refunds/refunds.service.js';
import { WholeRefundView, wholeRefundView } from './refunds/refunds.view.js';

const problems: ProblemCode[] = ['order_not_found', 'order_move_not_allowed'];

@ApiTags('Orders')
@Requires('orders.manage')
@Controller('api/orders/:id')
export class OrderActionsController {
  constructor(
    private readonly actions: OrderActionsService,
    private readonly refunds: RefundsService,
    private readonly views: OrderViews,
  ) {}

  @Post('pay')
  @Operation({
    summary: 'Record a payment that was made outside Holdfast',
    returns: OrderView,
    problems: [...problems, 'payment_exceeds_balance'],
  })
  async pay(
    @IdParam() id: string,
    @Body({ schema: PayDto }) action: PayDto,
    @Caller() actor: Actor,
  ): Promise<OrderView> {
    return this.views.of(await this.actions.pay(id, action, actor), actor);
  }

  @Post('confirm')
  @Operation({
    summary: 'Confirm an order that is on hold, claiming its stock afresh',
    returns: OrderView,
    problems: [
      ...problems,
      'not_enough_stock',
      'product_unavailable',
      'refund_pending',
      'discount_limit_reached',
    ],
  })
  async confirm(
    @IdParam() id: string,
    @Body({ schema: ActionDto }) action: ActionDto,
    @Caller() actor: Actor,
  ): Promise<OrderView> {
    return this.views.of(await this.actions.confirm(id, action, actor), actor);
  }

  @Post('complete')
  @Operation({ summary: 'Mark a confirmed order as completed', returns: OrderView, problems })
  async complete(
    @IdParam() id: string,
    @Body({ schema: ActionDto }) action: ActionDto,
    @Caller() actor: Actor,
  ): Promise<OrderView> {
    return this.views.of(await this.actions.complete(id, action, actor), actor);
  }

  @Post('refunds')
  @CommitsInSteps()
  @Operation({
    summary: "Refund some or all of an order's payments",
    description: "If the provider doesn't answer, the refund is `pending` and is sent again until it does.",
    status: 201,
    returns: WholeRefundView,
    problems: [...problems, 'refund_exceeds_payment', 'refund_refused'],
  })
  async refund(
    @IdParam() id: string,
    @Body({ schema: RefundDto }) request: RefundDto,
    @Caller() actor: Actor,
  ): Promise<WholeRefundView> {
    return wholeRefundView(await this.refunds.create(id, request, actor));
  }
}
