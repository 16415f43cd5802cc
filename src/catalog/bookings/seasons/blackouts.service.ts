import { Injectable } from '@nestjs/common';
import {
  type Actor,
  Database,
  type Page,
  type PageQuery,
  paginate,
  Problem,
} from '../../../platform/index.js';
import { ClaimGuard } from '../../stock/claims/claim-guard.js';
import { SnapshotReader, requireBookable, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';
import { Blackout } from './blackout.entity.js';
import type { NewBlackoutDto } from './seasons.dto.js';
import { stayOf } from '../../rules/stay.js';

/** A blackout closes a product, or booking through a pool. The pool's items can still be booked directly. */
@Injectable()
export class BlackoutsService {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly stock: StockService,
    private readonly guard: ClaimGuard,
  ) {}

  create(productId: string, { from, until, note = null }: NewBlackoutDto): Promise<Blackout> {
    return this.db.transaction(async () => {
      const snapshot = await this.stock.lock([productId]);
      const period = stayOf(requireBookable(snapshot, productId).rules, from, until);
      await this.guard.requireIdle(snapshot, productId, period);

      const blackouts = this.db.repository(Blackout);
      const blackout = blackouts.create({
        productId,
        startsAt: new Date(period.from),
        endsAt: new Date(period.until),
        note,
      });
      await blackouts.insert(blackout);
      return blackout;
    });
  }

  async list(productId: string, query: PageQuery, actor: Actor | null): Promise<Page<Blackout>> {
    visibleSellable(await this.snapshots.read([productId]), productId, actor);
    return paginate(
      this.db.repository(Blackout).createQueryBuilder('blackout').where({ productId }),
      query,
      'oldest first',
    );
  }

  async delete(productId: string, id: string): Promise<void> {
    const { affected } = await this.db.repository(Blackout).delete({ id, productId });
    if (!affected) throw new Problem('blackout_not_found', `The product has no blackout ${id}.`);
  }
}
