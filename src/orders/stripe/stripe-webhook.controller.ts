import { Body, Controller, Headers, Post } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Access, NoIdempotencyKeys, Operation } from '../../platform/index.js';
import { StripeEvents } from './stripe-events.js';

const ReceiptView = z.object({ received: z.literal(true) });

@ApiTags('Payments')
@Access('tokenless')
@NoIdempotencyKeys()
@Controller('api/payments/stripe')
export class StripeWebhookController {
  constructor(private readonly events: StripeEvents) {}

  @Post('webhook')
  @RouteConfig({ rawBody: true })
  @ApiBody({ schema: { type: 'object', description: 'A Stripe event' } })
  @Operation({
    summary: "Receive Stripe's events",
    returns: ReceiptView,
    problems: ['event_signature_invalid', 'payment_unavailable', 'refund_exceeds_payment'],
  })
  async receive(
    @Body() body: Buffer | undefined,
    @Headers('stripe-signature') signature: string | undefined,
  ): Promise<z.output<typeof ReceiptView>> {
    await this.events.receive(body ?? Buffer.alloc(0), signature ?? '');
    return { received: true };
  }
}
