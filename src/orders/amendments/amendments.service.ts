import { Injectable } from '@nestjs/common';
import { type Actor, Database, moneyText } from '../../platform/index.js';
import { amendedTotals, TermsReader } from '../../totals/index.js';
import { isRestocked, type Order } from '../order.js';
import { OrderStock } from '../order-stock.js';
import { OrderStore } from '../order-store.js';
import { afterTransition, moveNotAllowed } from '../order-transitions.js';
import { AmendedLines } from './amended-lines.js';
import { planOf } from './amendment-plan.js';
import type { AmendmentDto } from './amendments.dto.js';
import { requireTotal } from './staff-input.js';

/** Changes what a confirmed order is for, whole or not at all. It moves no money. */
@Injectable()
export class AmendmentsService {
  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
    private readonly stock: OrderStock,
    private readonly lines: AmendedLines,
    private readonly terms: TermsReader,
  ) {}

  amend(id: string, request: AmendmentDto, actor: Actor): Promise<Order> {
    return this.store.change(id, (order) => {
      const work = (): Promise<Order> => this.apply(order, request, actor);
      return request.dry_run ? this.db.rehearse(work) : work();
    });
  }

  private async apply(
    locked: Order,
    { changes, expected_total, note, notify }: AmendmentDto,
    actor: Actor,
  ): Promise<Order> {
    requireAmendable(locked);
    const stock = await this.stock.lock(
      locked,
      changes.flatMap((change) => change.product_id ?? []),
    );
    // While we waited, new check-in times may have moved its lines.
    const order = await this.store.get(locked.id);
    const amended = await this.lines.apply(stock, order, planOf(changes, { order, ...stock }), actor);

    const { lines, totals } = amendedTotals(
      order,
      amended,
      await this.terms.readForAmendment(order, stock.snapshot),
    );
    requireTotal(totals, order.currency, expected_total);
    await this.store.saveLines({ id: order.id, lines, totals });
    const [was, is] = [moneyText(order.total, order.currency), moneyText(totals.total, order.currency)];
    return this.store.transition(order, 'amend', {
      note: note || `The total was ${was}, and is ${is}.`,
      actor,
      notify,
    });
  }
}

function requireAmendable(order: Order): void {
  afterTransition(order, 'amend');
  const { currency, paidCurrency, refunds } = order;
  if ((paidCurrency ?? currency) !== currency)
    throw moveNotAllowed(order, `The order was paid in ${paidCurrency}, so it has no balance to change.`);
  if (isRestocked(order) || refunds.some(({ restock, status }) => restock && status === 'pending'))
    throw moveNotAllowed(order, "The order's stock goes back with its refund. Make a new order instead.");
}
