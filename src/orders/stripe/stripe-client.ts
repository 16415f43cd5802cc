import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type Stripe from 'stripe';
import { z } from 'zod';
import { errorMessage, Problem, VERSION } from '../../platform/index.js';
import { GatewayError } from '../payments/gateway.js';
import { PaymentsSettings } from '../payments/payments.settings.js';

const TIMEOUT_MS = 10_000;
const RETRIES = 2;
const TWIN_PAUSE_MS = 250;

const ThinEvent = z.object({ object: z.literal('v2.core.event') });
const Envelope = z.object({ type: z.string(), data: z.object({ object: z.object({}) }) });

/** The official SDK, loaded on first use, with its errors sorted into refusals and outages. */
@Injectable()
export class StripeClient {
  private sdk?: Promise<Stripe>;

  constructor(private readonly settings: PaymentsSettings) {}

  async call<Result>(request: (stripe: Stripe) => Promise<Result>): Promise<Result> {
    const stripe = await this.load();
    const deadline = Date.now() + TIMEOUT_MS;
    for (;;) {
      try {
        return await request(stripe);
      } catch (cause) {
        if (!(cause instanceof stripe.errors.StripeError)) throw cause;
        // A twin with the same idempotency key is still at work, and its answer will be ours too.
        const mustWait = cause.statusCode === 409 && Date.now() < deadline;
        if (!mustWait) throw gatewayErrorOf(cause);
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
    try {
      if (!webhooks.signature) throw new Error("Stripe's SDK has no way to verify a signature.");
      webhooks.signature.verifyHeader(body, signature, secret, webhooks.DEFAULT_TOLERANCE);
    } catch (cause) {
      const detail = "Stripe-Signature is missing or old, or doesn't match the body.";
      throw new Problem('event_signature_invalid', detail, {}, { cause });
    }
    return eventIn(body);
  }

  private load(): Promise<Stripe> {
    const { STRIPE_SECRET_KEY: key, STRIPE_API_URL } = this.settings;
    if (!key) throw new GatewayError('denied', 'STRIPE_SECRET_KEY is not set.');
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

/** Customers can read why their refund failed, so what Stripe says of the shop's key and account is not passed on. */
function gatewayErrorOf(cause: Stripe.errors.StripeError): GatewayError {
  switch (cause.type) {
    case 'StripeAuthenticationError':
      return new GatewayError('denied', "Stripe doesn't accept STRIPE_SECRET_KEY.", { cause });
    case 'StripePermissionError':
      return new GatewayError('denied', 'STRIPE_SECRET_KEY lacks the permission for this at Stripe.', {
        cause,
      });
    case 'StripeInvalidRequestError':
    case 'StripeCardError':
      return new GatewayError(
        cause.code === 'resource_missing' || cause.statusCode === 404 ? 'missing' : 'refused',
        cause.message,
        { cause },
      );
    default:
      return new GatewayError('unavailable', cause.message, { cause });
  }
}

function eventIn(body: Buffer): Stripe.Event {
  let event: unknown;
  try {
    event = JSON.parse(body.toString());
  } catch (error) {
    throw new Problem('bad_request', `The event is no JSON: ${errorMessage(error)}`);
  }
  if (ThinEvent.safeParse(event).success) {
    const detail =
      'The signature is right, but this is a thin event. In Stripe, give this endpoint the payload style "Snapshot".';
    throw new Problem('bad_request', detail);
  }
  if (Envelope.safeParse(event).success) return event as Stripe.Event;
  throw new Problem('bad_request', 'The event must have a type and a data.object.');
}
