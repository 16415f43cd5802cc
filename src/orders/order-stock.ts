import { Injectable } from '@nestjs/common';
import { type Claim, hasLapsed, LineStock, type LockedProducts, StockService } from '../catalog/index.js';
import { Database, isProblem, MINUTE, type ModelRef, type Problem } from '../platform/index.js';
import { periodAsSold } from './line-as-sold.js';
import type { Order, OrderLine } from './order.js';
import { salesOf, unitsGone, unitsSold } from './sold-units.js';

/** Claims that are confirmed in the same transaction need only outlast its one reading of the clock. */
export const MOMENT_MS = MINUTE;

/** What the steps of an order's life do to its stock. Call it with the order locked. */
@Injectable()
export class OrderStock {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly lines: LineStock,
  ) {}

  /** Makes the order's stock its own for good, claiming afresh what isn't held. All of it, or it throws a 409. */
  async sell(order: Order): Promise<void> {
    const { snapshot, claims } = await this.lock(order);
    // What was shipped before a cancellation is still sold, and only the rest is claimed.
    const sales = order.lines.flatMap((line) => (unitsGone(order, line) > 0 ? salesOf(line, claims) : []));
    const lines = order.lines
      .map((line) => ({ ...line, quantity: line.quantity - unitsSold(line, salesOf(line, sales)) }))
      .filter(({ quantity }) => quantity > 0);
    const unsold = claims.filter((claim) => !sales.includes(claim));
    await this.claimUnheld({ ...order, lines }, snapshot, unsold, new Date(snapshot.now + MOMENT_MS));
    await this.stock.sell(snapshot, lines);
  }

  /** Holds all of it until then, claiming afresh what has lapsed, or throws a 409. */
  async hold(order: Order, expiresAt: Date): Promise<void> {
    const { snapshot, claims } = await this.lock(order);
    await this.claimUnheld(order, snapshot, claims, expiresAt);
    this.stock.handOver(
      snapshot,
      order.lines.map(({ id }) => ({
        lineId: id,
        to: { reference: referenceOf(order), lineId: id, expiresAt },
      })),
    );
  }

  /** Releases holds and bookings, and returns the sold goods that are still here. A second call finds nothing left to give. */
  async giveBack(order: Order, { shippedToo = false } = {}): Promise<void> {
    const { snapshot, claims } = await this.lock(order);
    await this.lines.release(snapshot, claims);
    await this.returnGoods(snapshot, order, claims, (line) => (shippedToo ? 0 : unitsGone(order, line)));
  }

  /** Puts all but `keptOf` each line's sold goods back on hand. */
  async returnGoods(
    snapshot: LockedProducts,
    order: Order,
    claims: readonly Claim[],
    keptOf: (line: OrderLine) => number,
  ): Promise<void> {
    const lines = order.lines.map((line) => {
      const sales = salesOf(line, claims);
      const quantity = unitsGone(order, line) > 0 ? unitsSold(line, sales) : line.quantity;
      return { ...line, quantity, isPool: line.kind === 'pool', claims: sales, kept: keptOf(line) };
    });
    await this.lines.returnGoods(snapshot, lines);
  }

  /** For callers that go on without the stock: gives the refusal of `sell` or `hold`, with nothing of it done. */
  async attempt(work: () => Promise<void>): Promise<Problem | null> {
    try {
      await this.db.savepoint(work);
      return null;
    } catch (error) {
      if (isProblem(error, 'not_enough_stock', 'product_unavailable')) return error;
      throw error;
    }
  }

  /** The claims are read twice: to learn what to lock, and again because they may have changed during the wait. */
  async lock(
    { lines }: Order,
    otherProductIds: readonly string[] = [],
  ): Promise<{ snapshot: LockedProducts; claims: Claim[] }> {
    const lineIds = lines.map(({ id }) => id);
    const concerned = [
      ...lines,
      ...lines.flatMap(({ components }) => components),
      ...(await this.stock.claimsOf(lineIds)),
    ];
    const snapshot = await this.stock.lock([
      ...concerned.map(({ productId }) => productId),
      ...otherProductIds,
    ]);
    return { snapshot, claims: await this.stock.claimsOf(lineIds) };
  }

  private async claimUnheld(
    order: Order,
    snapshot: LockedProducts,
    claims: Claim[],
    expiresAt: Date,
  ): Promise<void> {
    const lapsed = claims.filter((claim) => hasLapsed(claim, snapshot.now));
    const isHeld = ({ id }: OrderLine): boolean =>
      claims.some(({ lineId }) => lineId === id) && !lapsed.some(({ lineId }) => lineId === id);
    const unheld = order.lines.filter((line) => !isHeld(line));
    await this.lines.release(
      snapshot,
      claims.filter(({ lineId }) => unheld.some(({ id }) => id === lineId)),
    );

    // Pools go last: they can take another item, and a line that names its product can't.
    for (const line of unheld.sort((a, b) => Number(a.kind === 'pool') - Number(b.kind === 'pool'))) {
      await this.lines.claimUnpriced(
        snapshot,
        periodAsSold(line, snapshot),
        { quantity: line.quantity, currency: order.currency },
        { reference: referenceOf(order), lineId: line.id, expiresAt },
      );
    }
  }
}

export function referenceOf({ id }: Pick<Order, 'id'>): ModelRef {
  return { type: 'order', id };
}
