import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import type { Period } from '../rules/period.js';
import { isUsablePart } from '../rules/sellable.js';
import { StockService } from '../stock/stock.service.js';
import type { Clearance } from './clearance.js';
import { EqualItems } from './equal-items.js';
import { movesToClear } from './reassignment.js';
import { ScheduleReader } from './schedule-reader.js';

/**
 * Makes room ahead of a very large booking, with a short transaction for each slice of its period, so that others
 * can book in between. It claims nothing, and each slice leaves a true arrangement, so it may stop anywhere.
 */
@Injectable()
export class ItemClearer {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
  ) {}

  async clear(clearance: Clearance): Promise<void> {
    for (const slice of clearance.slices) {
      if (!(await this.db.transaction(() => this.clearSlice(clearance, slice)))) return;
    }
  }

  /** Anything about the pool may have changed since the last slice. */
  private async clearSlice({ poolId, itemIds, units }: Clearance, busy: Period): Promise<boolean> {
    const snapshot = await this.stock.lock([poolId]);
    const pool = snapshot.sellables.get(poolId);
    if (!pool?.reassign) return false;
    const items = pool.parts.filter(
      (part) => itemIds.has(part.id) && isUsablePart(part) && !part.hasCalendar,
    );
    const equals = new EqualItems(pool, items);
    if (!equals.isConstant || new Set(items.map(equals.labelsOver(busy))).size > 1) return false;

    const schedules = await new ScheduleReader(this.db, pool, busy, snapshot.now, items).nearby();
    const moves = await movesToClear(schedules, equals, units, busy);
    if (moves) await this.stock.move(snapshot, moves);
    return moves !== null;
  }
}
