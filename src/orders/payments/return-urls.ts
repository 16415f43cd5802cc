import { Injectable } from '@nestjs/common';
import { invalid, line, PlatformSettings, PublicUrl } from '../../platform/index.js';
import type { PaymentPage } from '../order.js';

const ReturnUrl = line(2000).describe('On PUBLIC_URL or one of CORS_ORIGINS').nullish();

export const returnUrlFields = { success_url: ReturnUrl, cancel_url: ReturnUrl };
type Field = keyof typeof returnUrlFields;

export type PageUrls = Pick<PaymentPage, 'successUrl' | 'cancelUrl'>;

/** What must not reach the payment provider, and what to call it. */
interface Secret {
  readonly value: string;
  readonly name: string;
}

/** Where a payment page sends the customer afterwards. */
@Injectable()
export class ReturnUrls {
  constructor(
    private readonly publicUrl: PublicUrl,
    private readonly settings: PlatformSettings,
  ) {}

  read(request: Partial<Record<Field, string | null>>, secret: Secret): PageUrls {
    return {
      successUrl:
        this.checked(request.success_url, 'success_url', secret) ??
        `${this.publicUrl.base}/api/payments/return`,
      cancelUrl: this.checked(request.cancel_url, 'cancel_url', secret),
    };
  }

  /** Or the shop's payment page would lead to any site that a stranger likes. So `*` allows none. */
  private checked(text: string | null | undefined, field: Field, secret: Secret): string | null {
    if (!text) return null;
    const url = URL.canParse(text) ? new URL(text) : null;
    const origins = [new URL(this.publicUrl.base).origin, ...this.settings.CORS_ORIGINS];
    if (!url || !origins.some((origin) => url.href.startsWith(`${origin}/`))) {
      throw invalid(field, 'must be a URL on PUBLIC_URL or one of CORS_ORIGINS');
    }
    if (url.href.toLowerCase().includes(secret.value)) {
      throw invalid(
        field,
        `must not contain ${secret.name}, which is a secret that the payment provider would see`,
      );
    }
    return url.href;
  }
}
