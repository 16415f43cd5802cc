import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { StockService } from '../../catalog/index.js';
import { type Actor, Database, PlatformSettings } from '../../platform/index.js';
import { requireDeliverable, requireFittingCode, TermsReader, totalsOf } from '../../totals/index.js';
import { newOrder } from '../new-order.js';
import type { Order } from '../order.js';
import { OrderStore } from '../order-store.js';
import type { NewOrderDto } from './amendments.dto.js';
import { NewLines } from './new-lines.js';
import { requireTotal } from './staff-input.js';
import { StaffOrderForm } from './staff-order-form.js';

/** Makes a confirmed order with no cart, as for a booking by phone. */
@Injectable()
export class StaffOrdersService {
  constructor(
    private readonly db: Database,
    private readonly form: StaffOrderForm,
    private readonly stock: StockService,
    private readonly lines: NewLines,
    private readonly terms: TermsReader,
    private readonly store: OrderStore,
    private readonly settings: PlatformSettings,
  ) {}

  async create(request: NewOrderDto, actor: Actor): Promise<Order> {
    const [details, codes] = [await this.form.details(request, actor), await this.form.codes(request)];
    const [id, currency] = [randomUUID(), request.currency ?? this.settings.SHOP_CURRENCY];
    const items = request.items.map((item, index) => ({ ...item, entry: `items.${index}` }));
    const shippingMethodId = request.shipping_method_id ?? null;

    return this.db.transaction(async () => {
      const snapshot = await this.stock.lock(items.map((item) => item.product_id));
      const lines = (await this.lines.hold(snapshot, { id, currency, lines: [] }, items, actor)).flat();
      const purchase = { ...details, currency, lines, codes, shippingMethodId };
      const terms = await this.terms.readForOrder(
        purchase,
        { ...details, email: details.email || null },
        snapshot,
      );
      requireDeliverable(purchase, terms, { isNewChoice: shippingMethodId !== null });
      const sale = { ...purchase, ...totalsOf(purchase, terms), terms };
      for (const [index, code] of codes.entries()) requireFittingCode(sale.totals, code.id, `codes.${index}`);
      requireTotal(sale.totals, currency, request.expected_total);

      await this.stock.sell(snapshot, lines);
      // A later item may have moved an earlier one's claim.
      const sold = { ...sale, lines: await this.store.withItems(sale.lines) };
      return this.store.add(
        newOrder({ id, cartId: randomUUID(), madeBy: actor.id, page: null }, sold, details),
        { notify: request.notify },
      );
    });
  }
}
