import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type Stripe from 'stripe';
import { z } from 'zod';
import { Problem, VERSION } from '../../../platform/index.js';
import { GatewayError } from '../gateway.js';
import { PaymentsSettings } from '../payments.settings.js';

const TIMEOUT_MS = 10_000;
const RETRIES = 2;
const TWIN_PAUSE_MS = 250;

const Envelope = z.object({ type: z.string(), data: z.object({ object: z.object({}) }) });

/** The official SDK, loaded on first use, with its errors sorted into refusals and outages. */
@Injectable()
export class StripeClient {
  private sdk?: Promise<Stripe>;

  constructor(private readonly settings: PaymentsSettings) {}

  async call<Result>(request: (stripe: Stripe) => Promise<Result>): Promise<Result> {
    const stripe = await this.load();
    const { StripeError, StripeInvalidRequestError, StripeCardError } = stripe.errors;
    const deadline = Date.now() + TIMEOUT_MS;
    for (;;) {
      try {
        return await request(stripe);
      } catch (cause) {
        if (!(cause instanceof StripeError)) throw cause;
        // A twin with the same idempotency key is still at work, and its answer will be ours too.
        const mustWait = cause.statusCode === 409 && Date.now() < deadline;
        const isRefusal = cause instanceof StripeInvalidRequestError || cause instanceof StripeCardError;
        if (!mustWait)
          throw new GatewayError(isRefusal ? 'refused' : 'unavailable', cause.message, { cause });
        await sleep(TWIN_PAUSE_MS);
      }
    }
  }

  /** The event in these bytes, if Stripe signed them in the last five minutes. */
  async verify(body: Buffer, signature: string): Promise<Stripe.Event> {
    const secret = this.settings.STRIPE_WEBHOOK_SECRET;
    if (!secret || !this.settings.STRIPE_SECRET_KEY) {
      throw new Problem('event_signature_invalid', 'Stripe is not set up here, so no event can be verified.');
    }
    const { webhooks } = await this.load();
    let event: Stripe.Event;
    try {
      event = webhooks.constructEvent(body, signature, secret);
    } catch (error) {
      // The body is parsed only after its signature has passed.
      if (error instanceof SyntaxError)
        throw new Problem('bad_request', `The event is no JSON: ${error.message}`);
      const detail = "Stripe-Signature is missing or old, or doesn't match the body.";
      throw new Problem('event_signature_invalid', detail, {}, { cause: error });
    }
    if (Envelope.safeParse(event).success) return event;
    throw new Problem('bad_request', 'The event must have a type and a data.object.');
  }

  private load(): Promise<Stripe> {
    const { STRIPE_SECRET_KEY: key, STRIPE_API_URL } = this.settings;
    if (!key) throw new GatewayError('unavailable', 'STRIPE_SECRET_KEY is not set.');
    return (this.sdk ??= import('stripe').then(({ default: Sdk }) => {
      const { protocol, hostname, port } = new URL(STRIPE_API_URL);
      const isPlain = protocol === 'http:';
      return new Sdk(key, {
        protocol: isPlain ? 'http' : 'https',
        host: hostname,
        port: port || (isPlain ? 80 : 443),
        timeout: TIMEOUT_MS,
        maxNetworkRetries: RETRIES,
        telemetry: false,
        appInfo: { name: 'Holdfast', version: VERSION },
      });
    }));
  }
}
