import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Access, NoIdempotencyKeys, Operation } from '../../platform/index.js';
import { AddressDto } from '../emails.dto.js';
import { MailRequests } from './mail-requests.js';

const Accepted = z.object({ accepted: z.literal(true) });
type Accepted = z.output<typeof Accepted>;

const alike = {
  status: 202,
  returns: Accepted,
  description: 'The answer is the same whether or not the address is known.',
};

@ApiTags('Mail')
@Access('tokenless')
@NoIdempotencyKeys()
@Controller('api')
export class MailRequestsController {
  constructor(private readonly requests: MailRequests) {}

  @Post('account/password-reset')
  @Operation({ summary: 'Have a link mailed that resets your password', ...alike })
  async resetPassword(@Body({ schema: AddressDto }) { email }: AddressDto): Promise<Accepted> {
    await this.requests.take('password-reset', email);
    return { accepted: true };
  }

  @Post('orders/lookup')
  @Operation({ summary: 'Have the links to your orders mailed', ...alike })
  async findOrders(@Body({ schema: AddressDto }) { email }: AddressDto): Promise<Accepted> {
    await this.requests.take('order-lookup', email);
    return { accepted: true };
  }
}
