import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  Database,
  decodeCursor,
  EventBus,
  type Page,
  type PageQuery,
  Problem,
  toPage,
} from '../../../platform/index.js';
import { claimsInTheWay, uncoveredClaims } from '../claims/claims-in-the-way.js';
import { liveClaimsOn, type SoldClaim } from '../claims/claims.queries.js';
import { noSuchProduct } from '../snapshots/snapshot-reader.js';
import { StockChanged } from '../stock.events.js';
import * as queries from './ledger.queries.js';
import type { StockLevel } from './ledger.queries.js';
import { type Adjustment, changeOf, type NewEntry, type SoldLine, type StockEntry } from './stock-entry.js';

/** The record of units on hand. Only `StockService` writes through it. */
@Injectable()
export class Ledger {
  constructor(
    private readonly db: Database,
    private readonly events: EventBus,
  ) {}

  async list(productId: string, query: PageQuery): Promise<Page<StockEntry>> {
    if (!(await this.db.first(queries.readLevels, [productId]))) throw noSuchProduct(productId);
    const before = decodeCursor(query.cursor, z.int());
    const total = query.with_total ? (await this.db.one(queries.countEntries, productId)).total : undefined;
    const entries = await this.db.query(queries.listEntries, productId, before, query.limit + 1);
    return toPage(entries, query.limit, ({ seq }) => seq, total);
  }

  /** Locks the products, and refuses adjustments that their stock or claims don't allow. */
  async lockAndCheck(adjustments: readonly Adjustment[]): Promise<void> {
    const ids = [...new Set(adjustments.map(({ productId }) => productId))];
    await this.db.lockRows(ids, queries.lockProducts, ids);
    const levels = new Map((await this.db.query(queries.readLevels, ids)).map((level) => [level.id, level]));
    for (const adjustment of adjustments) {
      const level = levels.get(adjustment.productId);
      if (!level) throw noSuchProduct(adjustment.productId);
      requireOwnStock(level);
      if (adjustment.type === 'decrease') await this.requireSpare(level, adjustment.quantity);
      level.stock += changeOf(adjustment);
    }
  }

  async append(entries: readonly NewEntry[]): Promise<StockEntry[]> {
    if (entries.length === 0) return [];
    const references = entries.map(({ reference }) =>
      typeof reference === 'string' ? { type: null, id: reference } : reference,
    );
    const written = await this.db.query(
      queries.appendEntries,
      entries.map(({ productId }) => productId),
      entries.map(({ type }) => type),
      entries.map(changeOf),
      entries.map(({ note }) => note ?? null),
      references.map((reference) => reference?.type ?? null),
      references.map((reference) => reference?.id ?? null),
      entries.map(({ claimId }) => claimId ?? null),
    );
    await this.events.emit(new StockChanged(written));
    return written;
  }

  /** Goods count as sold even if unlimited, and so do the pools and bundles that they were sold through. */
  async recordGoods(type: 'sale' | 'return', goods: SoldClaim[], lines: readonly SoldLine[]): Promise<void> {
    if (goods.length === 0) return;
    const limited = goods.filter(({ inLedger }) => inLedger);
    // A claim has one entry of each type, so a return names it only once nothing of it stays sold.
    const idOf = ({ id, status }: SoldClaim): string | undefined =>
      type === 'return' && status === 'fulfilled' ? undefined : id;
    await this.append(limited.map((claim) => ({ ...claim, type, note: null, claimId: idOf(claim) })));

    const composites = lines.filter(({ id }) => goods.some(({ lineId, viaId }) => viaId && lineId === id));
    const sales = [...goods, ...composites];
    this.db.defer(
      queries.countSales,
      sales.map(({ productId }) => productId),
      sales.map(({ quantity }) => (type === 'sale' ? quantity : -quantity)),
    );
  }

  private async requireSpare({ id, name, stock, claimed, now }: StockLevel, quantity: number): Promise<void> {
    const extras = { product_id: id, requested: quantity, available: Math.max(0, stock - claimed) };
    if (quantity <= extras.available) return;
    if (claimed === 0) {
      throw new Problem(
        'not_enough_stock',
        `${name} has ${stock} on hand, so ${quantity} can't be taken off.`,
        extras,
      );
    }
    const claims = uncoveredClaims(await this.db.query(liveClaimsOn, [id], now), stock - quantity);
    const cause = `${name} has ${stock} on hand and up to ${claimed} claimed, so ${quantity} can't be taken off.`;
    throw claimsInTheWay(cause, claims, extras);
  }
}

function requireOwnStock({ id, name, type, isBundle }: StockLevel): void {
  if (!isBundle && ['simple', 'variation', 'booking'].includes(type)) return;
  const kind = isBundle ? 'a bundle' : type === 'variable' ? 'a master' : `of type ${type}`;
  throw new Problem('no_own_stock', `${name} is ${kind}, and has no stock of its own.`, {
    product_id: id,
  }).at('id');
}
