import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { userIdOf } from '../../accounts/index.js';
import { type LockedProducts, StockService } from '../../catalog/index.js';
import { type Actor, Database, PlatformSettings } from '../../platform/index.js';
import { requireDeliverable, requireFittingCode, TermsReader, totalsOf } from '../../totals/index.js';
import { type LineDraft, newOrder, type OrderDetails, type Sale } from '../new-order.js';
import type { Order } from '../order.js';
import { OrderStore } from '../order-store.js';
import type { NewOrderDto } from './amendments.dto.js';
import { NewLines } from './new-lines.js';
import { requireTotal } from './staff-input.js';
import { type FilledIn, StaffOrderForm } from './staff-order-form.js';

export type StaffSale = Sale<LineDraft> & OrderDetails;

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

  /** An agreed price that `isAllIn` has its tax in it, and gets no fee or discount, as for what was sold elsewhere. */
  async create(request: NewOrderDto, actor: Actor, { isAllIn = false } = {}): Promise<Order> {
    const [id, filledIn] = [randomUUID(), await this.form.read(request, actor)];
    return this.db.transaction(async () => {
      const { sale, snapshot } = await this.hold(id, request, filledIn, actor, isAllIn);
      requireDeliverable(sale, sale.terms, { isNewChoice: sale.shippingMethodId !== null });
      requireTotal(sale.totals, sale.currency, request.expected_total);

      await this.stock.sell(snapshot, sale.lines);
      // A later item may have moved an earlier one's claim.
      const sold = { ...sale, lines: await this.store.withItems(sale.lines) };
      return this.store.add(
        newOrder({ id, cartId: randomUUID(), madeBy: userIdOf(actor), page: null }, sold, filledIn.details),
        { notify: request.notify },
      );
    });
  }

  /** What the order would come to. It keeps nothing, and needs no address or shipping method yet. */
  async quote(request: NewOrderDto, actor: Actor): Promise<StaffSale> {
    const filledIn = await this.form.read(request, actor);
    const { sale } = await this.db.transaction(() =>
      this.db.rehearse(() => this.hold(randomUUID(), request, filledIn, actor)),
    );
    return sale;
  }

  private async hold(
    id: string,
    request: NewOrderDto,
    { details, codes }: FilledIn,
    actor: Actor,
    isAllIn = false,
  ): Promise<{ sale: StaffSale; snapshot: LockedProducts }> {
    const currency = request.currency ?? this.settings.SHOP_CURRENCY;
    const items = request.items.map((item, index) => ({ ...item, entry: `items.${index}` }));
    const snapshot = await this.stock.lock(items.map((item) => item.product_id));
    const lines = (await this.lines.hold(snapshot, { id, currency, lines: [] }, items, actor)).flat();
    const purchase = {
      ...details,
      currency,
      lines,
      codes,
      shippingMethodId: request.shipping_method_id ?? null,
    };
    const usual = await this.terms.readForOrder(
      purchase,
      { ...details, email: details.email || null },
      snapshot,
    );
    const terms = isAllIn ? { ...usual, pricesIncludeTax: true, fees: [], discounts: [] } : usual;
    const sale = { ...purchase, ...totalsOf(purchase, terms), terms };
    for (const [index, code] of codes.entries()) requireFittingCode(sale.totals, code.id, `codes.${index}`);
    return { sale, snapshot };
  }
}
