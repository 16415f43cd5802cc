import { Injectable } from '@nestjs/common';
import type { Gateway, RefundReport, RefundRequest } from './gateway.js';
import { PaymentGateway } from './payment-methods.js';

/** Invoices and payment on arrival. Staff move the money themselves, and Holdfast takes their word for it. */
@Injectable()
@PaymentGateway('manual')
export class ManualGateway implements Gateway {
  readonly online = null;

  objectionTo(): null {
    return null;
  }

  refund({ refund: { id, amount } }: RefundRequest): Promise<RefundReport> {
    return Promise.resolve({ refundId: id, reference: null, amount, status: 'succeeded', failure: null });
  }
}
