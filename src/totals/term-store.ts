import type { EntityTarget, ObjectLiteral, Repository } from 'typeorm';
import {
  type Database,
  type Page,
  type PageQuery,
  paginate,
  Problem,
  type ProblemCode,
} from '../platform/index.js';

interface Term extends ObjectLiteral {
  id: string;
  seq: number;
}

/** What an admin says of a fee, a discount, a shipping method or a tax rate. */
export type Fields<Row> = Omit<Row, 'id' | 'seq' | 'createdAt'>;

type Key<Row> = Partial<Row> & { id: string };

/** The rows of one of those four, which are all kept in the same way. */
export class TermStore<Row extends Term> {
  constructor(
    private readonly db: Database,
    private readonly entity: EntityTarget<Row>,
    private readonly missing: readonly [code: ProblemCode, noun: string],
  ) {}

  async add(fields: Fields<Row>): Promise<Row> {
    const row = Object.assign(this.rows.create(), fields);
    await this.rows.insert(row);
    return row;
  }

  async get(key: Key<Row>, lock?: { mode: 'for_no_key_update' }): Promise<Row> {
    const row = await this.rows.findOne({ where: key, lock });
    if (!row) throw this.noSuchRow(key);
    return row;
  }

  list(query: PageQuery, where: Partial<Row> = {}): Promise<Page<Row>> {
    return paginate(this.rows.createQueryBuilder('term').where(where), query, 'oldest first');
  }

  /** `changed` gets the row once it is locked, so that two changes can't each pass a check that they fail together. */
  change(key: Key<Row>, changed: (stored: Row) => Promise<Fields<Row>>): Promise<Row> {
    return this.db.transaction(async () => {
      const stored = await this.get(key, { mode: 'for_no_key_update' });
      const row = { ...stored, ...(await changed(stored)) };
      await this.rows.update(row.id, row);
      return row;
    });
  }

  async delete(key: Key<Row>): Promise<void> {
    const { affected } = await this.rows.delete(key);
    if (!affected) throw this.noSuchRow(key);
  }

  private get rows(): Repository<Row> {
    return this.db.repository(this.entity);
  }

  private noSuchRow({ id }: Key<Row>): Problem {
    const [code, noun] = this.missing;
    return new Problem(code, `There is no ${noun} ${id}.`);
  }
}
