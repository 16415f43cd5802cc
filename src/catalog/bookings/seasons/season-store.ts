import { Injectable } from '@nestjs/common';
import type { EntityTarget, FindOptionsWhere } from 'typeorm';
import {
  type Actor,
  Database,
  invalid,
  inZone,
  type Moment,
  type Page,
  type PageQuery,
  paginate,
  type Problem,
} from '../../../platform/index.js';
import { requireBookable, SnapshotReader, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import { StockService } from '../../stock/stock.service.js';

interface Owned {
  id: string;
  seq: number;
  productId: string;
}

interface Season extends Owned {
  fromDate: string | null;
  untilDate: string | null;
}

/** One of the tables whose rows belong to a product for a time. */
export interface SeasonTable<Row> {
  readonly entity: EntityTarget<Row>;
  noSuchRow(id: string): Problem;
}

interface SeasonDates {
  readonly from?: Moment | null;
  readonly until?: Moment | null;
}

/** What rates, restrictions and blackouts have in common. */
@Injectable()
export class SeasonStore {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly stock: StockService,
  ) {}

  /** Changes the row with this id, or else adds one. Dates that aren't given stay. */
  save<Row extends Season>(
    table: SeasonTable<Row>,
    { productId, id }: { productId: string; id?: string },
    { from, until }: SeasonDates,
    fieldsOf: (stored: Row | null) => NoInfer<Partial<Row>>,
  ): Promise<Row> {
    return this.db.transaction(async () => {
      const { timeZone } = requireBookable(await this.stock.lock([productId]), productId).rules;
      const rows = this.db.repository(table.entity);
      const stored = id ? await rows.findOneBy(ownedBy<Row>(productId, id)) : null;
      if (id && !stored) throw table.noSuchRow(id);

      const dateOf = (given: Moment | null | undefined, old: string | null = null): string | null =>
        given === undefined ? old : given && inZone(given, timeZone).toPlainDate().toString();
      const [fromDate, untilDate] = [dateOf(from, stored?.fromDate), dateOf(until, stored?.untilDate)];
      if (fromDate && untilDate && untilDate <= fromDate)
        throw invalid('until', 'must be a later date than from');
      return rows.save<Row>(
        Object.assign(stored ?? rows.create(), fieldsOf(stored), { productId, fromDate, untilDate }),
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
