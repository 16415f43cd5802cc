import type { Type } from '@nestjs/common';
import { z } from 'zod';
import { oneOf, StartError } from '../../platform/index.js';
import type { PaymentMethod } from '../order-money.js';
import type { Gateway } from './gateway.js';

const gateways = new Map<string, Type<Gateway>>();

/** Makes a provider the gateway of a payment method. A shop offers it once `PAYMENT_METHODS` names it. */
export function PaymentGateway(method: string): (gateway: Type<Gateway>) => void {
  return (gateway) => {
    if (!/^[a-z][a-z\d_]*$/.test(method))
      throw new StartError(`The payment method of ${gateway.name} must be a name such as bank_transfer.`);
    if (gateways.has(method)) throw new StartError(`Two gateways have the payment method ${method}.`);
    gateways.set(method, gateway);
  };
}

export function gatewayClassOf(method: PaymentMethod): Type<Gateway> | undefined {
  return gateways.get(method);
}

// Both are lazy, because a shop's own modules are loaded after this one.

function methods(): PaymentMethod[] {
  return [...gateways.keys()].sort() as PaymentMethod[];
}

export const PaymentMethodName = z.lazy(() => oneOf(methods()));

export const PaymentMethodView = z.lazy(() => z.enum(methods()));
