import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, NoIdempotencyKeys, Operation } from '../../platform/index.js';
import { AddressDto } from '../emails.dto.js';
import { MailRequests } from './mail-requests.js';

const alike = { status: 202, description: 'The answer is the same whether or not the address is known.' };

@ApiTags('Mail')
@Access('tokenless')
@NoIdempotencyKeys()
@Controller('api')
export class MailRequestsController {
  constructor(private readonly requests: MailRequests) {}

  @Post('account/password-reset')
  @Operation({ summary: 'Have a link mailed that resets your password', ...alike })
  resetPassword(@Body({ schema: AddressDto }) { email }: AddressDto): Promise<void> {
    return this.requests.take('password-reset', email);
  }

  @Post('orders/lookup')
  @Operation({ summary: 'Have the links to your orders mailed', ...alike })
  findOrders(@Body({ schema: AddressDto }) { email }: AddressDto): Promise<void> {
    return this.requests.take('order-lookup', email);
  }
}
