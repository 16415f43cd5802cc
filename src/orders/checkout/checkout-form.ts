import { Injectable } from '@nestjs/common';
import { UsersService } from '../../accounts/index.js';
import { type Cart, type CartDetails, CartDetailsForm, type CartRef } from '../../cart/index.js';
import { type Actor, invalid } from '../../platform/index.js';
import type { OrderDetails } from '../new-order.js';
import { Gateways } from '../payments/gateways.js';
import { type PageUrls, ReturnUrls } from '../payments/return-urls.js';
import type { CheckoutDto } from './checkout.dto.js';

/** What an order takes from the request, or else from what the cart was told. */
export interface CheckoutDetails extends OrderDetails {
  /** Those of the cart's details that the request replaces. */
  readonly brought: Partial<CartDetails>;
  readonly returnUrls: PageUrls;
}

/** Checks what the customer filled in, and completes it. It runs before any stock is locked. */
@Injectable()
export class CheckoutForm {
  constructor(
    private readonly users: UsersService,
    private readonly details: CartDetailsForm,
    private readonly gateways: Gateways,
    private readonly returnUrls: ReturnUrls,
  ) {}

  async read(request: CheckoutDto, cart: Cart, { id, actor }: CartRef): Promise<CheckoutDetails> {
    const email = request.email ?? cart.email ?? (await this.emailOf(actor));
    const paymentMethod = this.gateways.choose(request.payment_method ?? undefined);
    const given = Object.entries(await this.details.read(request, actor));
    const brought: Partial<CartDetails> = Object.fromEntries(given.filter(([, value]) => value !== null));
    return {
      brought,
      userId: actor?.id ?? null,
      email,
      name: request.name ?? null,
      phone: request.phone ?? null,
      note: request.note || null,
      staffNote: null,
      paymentMethod,
      shippingAddress: brought.shippingAddress ?? cart.shippingAddress,
      billingAddress: brought.billingAddress ?? cart.billingAddress,
      returnUrls: this.returnUrls.read(request, { value: id, name: "the cart's id" }),
    };
  }

  private async emailOf(actor: Actor | null): Promise<string> {
    if (!actor) throw invalid('email', 'is required of a guest');
    return (await this.users.get(actor.id)).email;
  }
}
