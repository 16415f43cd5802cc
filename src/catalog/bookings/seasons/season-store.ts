import { Injectable } from '@nestjs/common';
import type { EntityTarget, FindOptionsWhere } from 'typeorm';
import {
  type Actor,
  Database,
  type Page,
  type PageQuery,
  paginate,
  type Problem,
} from '../../../platform/index.js';
import { changedDates, type DateChanges, type SeasonDates } from '../../rules/season-dates.js';
import { requireBookable, SnapshotReader, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';

interface Owned {
  id: string;
  seq: number;
  productId: string;
}

/** One of the tables whose rows belong to a product for a time. */
export interface SeasonTable<Row> {
  readonly entity: EntityTarget<Row>;
  noSuchRow(id: string): Problem;
}

/** What rates, restrictions and blackouts have in common. */
@Injectable()
export class SeasonStore {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly stock: StockService,
  ) {}

  /** Changes the row with this id, or else adds one. */
  save<Row extends Owned & SeasonDates>(
    table: SeasonTable<Row>,
    { productId, id }: { productId: string; id?: string },
    changes: DateChanges,
    fieldsOf: (stored: Row | null) => NoInfer<Partial<Row>>,
  ): Promise<Row> {
    return this.db.transaction(async () => {
      const { timeZone } = requireBookable(await this.stock.lock([productId]), productId).rules;
      const rows = this.db.repository(table.entity);
      const stored = id ? await rows.findOneBy(ownedBy<Row>(productId, id)) : null;
      if (id && !stored) throw table.noSuchRow(id);

      const dates = changedDates(stored, changes, timeZone);
      return rows.save<Row>(
        Object.assign(stored ?? rows.create(), fieldsOf(stored), { productId, ...dates }),
      );
    });
  }

  async list<Row extends Owned>(
    { entity }: SeasonTable<Row>,
    productId: string,
    query: PageQuery,
    actor: Actor | null,
  ): Promise<Page<Row>> {
    visibleSellable(await this.snapshots.read([productId]), productId, actor);
    return paginate(
      this.db.repository(entity).createQueryBuilder('season').where({ productId }),
      query,
      'oldest first',
    );
  }

  async delete<Row extends Owned>(table: SeasonTable<Row>, productId: string, id: string): Promise<void> {
    const { affected } = await this.db.repository(table.entity).delete(ownedBy<Row>(productId, id));
    if (!affected) throw table.noSuchRow(id);
  }
}

function ownedBy<Row extends Owned>(productId: string, id: string): FindOptionsWhere<Row> {
  return { id, productId } as FindOptionsWhere<Row>;
}
