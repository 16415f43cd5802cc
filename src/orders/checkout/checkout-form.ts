import { Injectable } from '@nestjs/common';
import { UsersService } from '../../accounts/index.js';
import { type Cart, type CartDetails, CartDetailsForm, type CartRef } from '../../cart/index.js';
import { type Actor, invalid, PlatformSettings, PublicUrl } from '../../platform/index.js';
import type { Order, PaymentPage } from '../order.js';
import { Gateways } from '../payments/gateways.js';
import type { CheckoutDto } from './checkout.dto.js';

/** What an order takes from the request, or else from what the cart was told. */
export interface CheckoutDetails extends Pick<
  Order,
  'userId' | 'email' | 'note' | 'paymentMethod' | 'shippingAddress' | 'billingAddress'
> {
  /** Those of the cart's details that the request replaces. */
  readonly brought: Partial<CartDetails>;
  readonly returnUrls: Pick<PaymentPage, 'successUrl' | 'cancelUrl'>;
}

/** Checks what the customer filled in, and completes it. It runs before any stock is locked. */
@Injectable()
export class CheckoutForm {
  constructor(
    private readonly users: UsersService,
    private readonly details: CartDetailsForm,
    private readonly gateways: Gateways,
    private readonly publicUrl: PublicUrl,
    private readonly settings: PlatformSettings,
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
      note: request.note || null,
      paymentMethod,
      shippingAddress: brought.shippingAddress ?? cart.shippingAddress,
      billingAddress: brought.billingAddress ?? cart.billingAddress,
      returnUrls: {
        successUrl:
          this.returnUrl(request, 'success_url', id) ?? `${this.publicUrl.base}/api/payments/return`,
        cancelUrl: this.returnUrl(request, 'cancel_url', id),
      },
    };
  }

  private async emailOf(actor: Actor | null): Promise<string> {
    if (!actor) throw invalid('email', 'is required of a guest');
    return (await this.users.get(actor.id)).email;
  }

  /** Or the shop's payment page would lead to any site that a stranger likes. So `*` allows none. */
  private returnUrl(
    request: CheckoutDto,
    field: 'success_url' | 'cancel_url',
    cartId: string,
  ): string | null {
    const text = request[field];
    if (!text) return null;
    const url = URL.canParse(text) ? new URL(text) : null;
    const origins = [new URL(this.publicUrl.base).origin, ...this.settings.CORS_ORIGINS];
    if (!url || !origins.some((origin) => url.href.startsWith(`${origin}/`))) {
      throw invalid(field, 'must be a URL on PUBLIC_URL or one of CORS_ORIGINS');
    }
    if (url.href.toLowerCase().includes(cartId)) {
      throw invalid(
        field,
        "must not contain the cart's id, which is a secret that the payment provider would see",
      );
    }
    return url.href;
  }
}
