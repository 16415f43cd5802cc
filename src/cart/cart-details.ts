import { Injectable } from '@nestjs/common';
import { AddressCopiesService } from '../addresses/index.js';
import { type Actor, camelCased } from '../platform/index.js';
import type { CartDetailsDto } from './cart.dto.js';
import type { CartDetails } from './cart.js';

@Injectable()
export class CartDetailsForm {
  constructor(private readonly addresses: AddressCopiesService) {}

  /** What the request gives, or clears with null. A saved address is copied as it is now. */
  async read(request: CartDetailsDto, actor: Actor | null): Promise<Partial<CartDetails>> {
    const { email, shipping_method_id, shipping_address: shipping, billing_address: billing } = request;
    return camelCased({
      email,
      shipping_method_id,
      shipping_address: shipping && (await this.addresses.copy(shipping, actor, 'shipping_address')),
      billing_address: billing && (await this.addresses.copy(billing, actor, 'billing_address')),
    });
  }
}
