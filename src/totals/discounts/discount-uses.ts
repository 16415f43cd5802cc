import { Injectable } from '@nestjs/common';
import { Database, Problem } from '../../platform/index.js';
import { type Totals, usedDiscounts } from '../breakdown.js';
import * as queries from './discounts.queries.js';

interface DiscountedOrder {
  readonly id: string;
  readonly userId: string | null;
  readonly email: string;
  readonly totals: Totals;
}

/** One row for each order that has a discount. Call it in the order's transaction, after locking its products. */
@Injectable()
export class DiscountUses {
  constructor(private readonly db: Database) {}

  /** For an order whose terms were read by `TermsReader.readForOrder`, which has locked and checked the limited ones. */
  take(order: DiscountedOrder): void {
    const ids = idsOf(order);
    if (ids.length > 0) this.db.defer(queries.addUses, ids, order.id, order.userId, order.email);
  }

  async giveBack(order: DiscountedOrder): Promise<void> {
    const ids = idsOf(order);
    if (ids.length > 0) await this.db.query(queries.removeUses, ids, order.id);
  }

  /** For an order that may have given its uses back, and now comes to life. It throws a 409 if others have had them. */
  async takeAgain(order: DiscountedOrder): Promise<void> {
    const ids = idsOf(order);
    if (ids.length === 0) return;
    await this.db.query(queries.lockLimited, ids);
    const usedUp = await this.db.first(queries.usedUpFor, ids, order.id, order.userId, order.email);
    if (usedUp) {
      const detail = `The order has ${usedUp.name}, which has been used up since. Raise its limit, or refund the order.`;
      throw new Problem('discount_limit_reached', detail, { discount_id: usedUp.id });
    }
    this.take(order);
  }
}

function idsOf({ totals }: DiscountedOrder): string[] {
  return usedDiscounts(totals).map(({ id }) => id);
}
