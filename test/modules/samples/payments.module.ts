import { Controller, Injectable, Module, Param, Post } from '@nestjs/common';
import {
  Access,
  type Gateway,
  GatewayError,
  OrderActionsService,
  OrdersModule,
  PaymentGateway,
  type RefundReport,
  type RefundRequest,
} from 'holdfast';

@Injectable()
@PaymentGateway('bank_transfer')
export class BankTransfer implements Gateway {
  readonly online = null;

  objectionTo(amount: number, currency: string): string | null {
    return currency === 'EUR' ? null : 'must be in euros';
  }

  async refund({ refund }: RefundRequest): Promise<RefundReport> {
    return {
      refundId: refund.id,
      reference: null,
      amount: refund.amount,
      status: 'succeeded',
      failure: null,
    };
  }
}

/** A provider with a hosted page, which keeps its books in memory. A page's reference is its order's id. */
@Injectable()
@PaymentGateway('wallet')
class Wallet implements Gateway {
  pages = new Map();

  online = {
    pageMs: 600_000,
    delayMs: 0,
    open: async ({ email, currency }, { id, amount }) => {
      if (email.startsWith('unknown')) throw new GatewayError('refused', 'There is no such wallet.');
      const url = `https://wallet.example/${id}`;
      this.pages.set(id, { state: 'open', reference: id, url, amount, currency });
      return this.pages.get(id);
    },
    inspect: async (reference) => this.pages.get(reference),
    close: async (reference) => this.end(reference, { state: 'expired' }),
  };

  end(reference, outcome) {
    const page = this.pages.get(reference);
    return page.state === 'open' ? Object.assign(page, outcome) : page;
  }

  objectionTo = () => null;

  async refund({ payment, refund: { id, amount } }) {
    return {
      refundId: id,
      reference: `back-${payment.reference}`,
      amount,
      status: 'succeeded',
      failure: null,
    };
  }
}

@Controller('wallet/:order')
@Access('tokenless')
class WalletController {
  constructor(
    private readonly wallet: Wallet,
    private readonly orders: OrderActionsService,
  ) {}

  @Post('pay')
  pay(@Param('order') id) {
    return this.wallet.end(id, { state: 'paid', paymentReference: `paid-${id}` });
  }

  @Post('webhook')
  async webhook(@Param('order') id) {
    await this.orders.checkPayment(id);
  }
}

@Module({ imports: [OrdersModule], controllers: [WalletController], providers: [BankTransfer, Wallet] })
export default class PaymentsModule {}
