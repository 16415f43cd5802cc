import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Caller, can, ForOrderHolders } from '../../accounts/index.js';
import { type Actor, CommitsInSteps, IdParam, isProblem, Operation, Problem } from '../../platform/index.js';
import { OrderViews } from '../order-views.js';
import { CancelDto } from '../orders.dto.js';
import { OrdersService } from '../orders.service.js';
import { OrderView } from '../orders.view.js';
import { CancellationTerms } from './cancellation-terms.js';
import { CancellationsService, onlyStaff } from './cancellations.service.js';

const CancellationView = z
  .object({
    allowed: z
      .boolean()
      .describe("Whether the order's owner can cancel it now. If not, the amounts are null"),
    reason: z.string().nullable().describe('Why not'),
    fee: z.int().nullable(),
    refund: z.int().nullable().describe('What has been paid beyond the fee'),
    online_refund: z.int().nullable().describe('How much of that goes back by itself. Staff refund the rest'),
  })
  .meta({ id: 'Cancellation' });

@ApiTags('Orders')
@Controller('api/orders/:id')
export class CancellationsController {
  constructor(
    private readonly orders: OrdersService,
    private readonly terms: CancellationTerms,
    private readonly cancellations: CancellationsService,
    private readonly views: OrderViews,
  ) {}

  @Get('cancellation')
  @ForOrderHolders()
  @Operation({
    summary: "See what it would cost an order's owner to cancel it",
    returns: CancellationView,
    problems: ['token_required', 'order_not_found'],
  })
  async read(
    @IdParam() id: string,
    @Caller() actor: Actor | null,
  ): Promise<z.output<typeof CancellationView>> {
    const terms = await this.terms.of(await this.orders.get(id, actor));
    if (typeof terms === 'string')
      return { allowed: false, reason: terms, fee: null, refund: null, online_refund: null };
    return {
      allowed: true,
      reason: null,
      fee: terms.fee,
      refund: terms.refund,
      online_refund: terms.onlineRefund,
    };
  }

  @Post('cancel')
  @ForOrderHolders()
  @CommitsInSteps({ repeatable: true })
  @Operation({
    summary: 'Cancel an order and give its stock back',
    description:
      'Its owner can within its cancellation policy, and gets online payments back. For staff it refunds only with `refund`.',
    returns: OrderView,
    problems: ['token_required', 'forbidden', 'order_not_found', 'order_move_not_allowed', 'price_changed'],
  })
  async cancel(
    @IdParam() id: string,
    @Body({ schema: CancelDto }) request: CancelDto,
    @Caller() actor: Actor | null,
  ): Promise<OrderView> {
    if (actor && can(actor, 'orders.manage'))
      return this.views.of(await this.cancellations.asStaff(id, request, actor), actor);
    if (request.fee !== undefined || request.refund !== undefined)
      throw new Problem('forbidden', 'Only staff can set a fee or ask for a refund. Leave both out.');
    await this.orders.get(id, actor).catch((error: unknown) => {
      throw isProblem(error, 'order_not_found') ? onlyStaff() : error;
    });
    return this.views.of(await this.cancellations.asOwner(id, request, actor), actor);
  }
}
