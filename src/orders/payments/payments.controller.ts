import { Controller, Get, Header } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Access, Operation } from '../../platform/index.js';
import { Gateways } from './gateways.js';
import { PaymentMethodView } from './payment-methods.js';

const MethodsView = z.object({
  data: z.array(PaymentMethodView),
  online: z.array(PaymentMethodView).describe('Those of them that lead to a payment page'),
  payment_links: z.boolean().describe("Whether an order's balance can be paid online"),
});

@ApiTags('Payments')
@Access('tokenless')
@Controller('api/payments')
export class PaymentsController {
  constructor(private readonly gateways: Gateways) {}

  @Get('methods')
  @Operation({ summary: 'List the payment methods on offer. The first is the default', returns: MethodsView })
  methods(): z.output<typeof MethodsView> {
    const { offered } = this.gateways;
    return {
      data: [...offered],
      online: offered.filter((method) => this.gateways.of(method).online),
      payment_links: this.gateways.firstOnline() !== undefined,
    };
  }

  @Get('return')
  @Header('content-type', 'text/plain; charset=utf-8')
  @ApiProduces('text/plain')
  @Operation({
    summary: 'Where a customer lands after paying, if checkout named no success_url',
    returns: z.string(),
  })
  landing(): string {
    return 'Thank you. You can close this page and go back to the shop.\n';
  }
}
