import { Injectable } from '@nestjs/common';
import { StockService } from '../../catalog/index.js';
import { Clock } from '../../platform/index.js';
import type { Order } from '../order.js';
import { owedBack, type Payment } from '../order-money.js';
import { refundable } from '../refunds/refund-plan.js';
import { ownersFee } from './cancellation-fee.js';

export interface OwnersTerms {
  readonly fee: number;
  /** All that the owner would be owed. */
  readonly refund: number;
  /** How much of that would go back by itself. */
  readonly onlineRefund: number;
}

export function onlinePayments({ payments }: Order): Payment[] {
  return payments.filter(({ pageId }) => pageId !== null);
}

/** On what terms an order's owner can cancel it. */
@Injectable()
export class CancellationTerms {
  constructor(
    private readonly stock: StockService,
    private readonly clock: Clock,
  ) {}

  /** Or else why only staff can. */
  async of(order: Order): Promise<OwnersTerms | string> {
    const fee = ownersFee(order, Number(await this.clock.now()));
    if (typeof fee === 'string') return fee;
    const claims = await this.stock.claimsOf(order.lines.map(({ id }) => id));
    if (claims.some(({ checkedInAt }) => checkedInAt)) return 'A guest has checked in.';
    const refund = owedBack({ ...order, status: 'cancelled', cancellationFee: fee });
    return { fee, refund, onlineRefund: Math.min(refund, refundable(order, onlinePayments(order))) };
  }
}
