import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, ForOrderHolders } from '../../accounts/index.js';
import { type Actor, CommitsInSteps, IdParam, Operation } from '../../platform/index.js';
import { PaymentLinkDto } from './payment-links.dto.js';
import { PaymentLinksService } from './payment-links.service.js';
import { PaymentLinkView, paymentLinkView } from './payments.view.js';

@ApiTags('Payments')
@Controller('api/orders/:id/payment-links')
export class PaymentLinksController {
  constructor(private readonly links: PaymentLinksService) {}

  @Post()
  @ForOrderHolders()
  @CommitsInSteps({ repeatable: true })
  @Operation({
    summary: "Make a payment page for an order's balance, and close the one before",
    status: 201,
    returns: PaymentLinkView,
    problems: [
      'token_required',
      'order_not_found',
      'order_move_not_allowed',
      'payment_exceeds_balance',
      'payment_under_way',
      'payment_refused',
      'payment_unavailable',
    ],
  })
  async create(
    @IdParam() id: string,
    @Body({ schema: PaymentLinkDto }) request: PaymentLinkDto,
    @Caller() actor: Actor | null,
  ): Promise<PaymentLinkView> {
    return paymentLinkView(await this.links.create(id, request, actor));
  }
}
