import { Injectable } from '@nestjs/common';
import { type Actor, Database, type Page, type PageQuery, Problem } from '../../../platform/index.js';
import { stayOf } from '../../rules/stay.js';
import { ClaimGuard } from '../../stock/claims/claim-guard.js';
import { requireBookable } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';
import { Blackout } from './blackout.entity.js';
import { SeasonStore, type SeasonTable } from './season-store.js';
import type { NewBlackoutDto } from './seasons.dto.js';

const BLACKOUTS: SeasonTable<Blackout> = {
  entity: Blackout,
  noSuchRow: (id) => new Problem('blackout_not_found', `The product has no blackout ${id}.`),
};

/** A blackout closes a product, or booking through a pool. The pool's items can still be booked directly. */
@Injectable()
export class BlackoutsService {
  constructor(
    private readonly db: Database,
    private readonly store: SeasonStore,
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

  list(productId: string, query: PageQuery, actor: Actor | null): Promise<Page<Blackout>> {
    return this.store.list(BLACKOUTS, productId, query, actor);
  }

  delete(productId: string, id: string): Promise<void> {
    return this.store.delete(BLACKOUTS, productId, id);
  }
}
