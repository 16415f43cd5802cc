import { type Database, epochMs, fromEpochMs, unprepared } from '../../../platform/index.js';
import type { Period } from '../../rules/period.js';
import type { Retime } from '../../rules/retiming.js';

type LineRow = Period & { id: string; productId: string };

/** Some products' check-in and check-out times have changed, and their claims have moved. Their lines must follow. */
export class BookingsRetimed {
  constructor(
    /** By product. */
    private readonly retimes: ReadonlyMap<string, Retime>,
  ) {}

  /** For the module that owns the table. Whoever changes one of its lines holds that product's lock, as the emitter does. */
  async moveLines(db: Database, table: 'cart_items' | 'order_items' | 'calendar_stays'): Promise<void> {
    const read = unprepared<[productIds: string[]], LineRow>(`
      SELECT id, product_id AS "productId", ${epochMs('starts_at')} AS "from", ${epochMs('ends_at')} AS until
      FROM ${table} WHERE product_id = ANY($1::uuid[]) AND ends_at > now()`);
    const write = unprepared<[lines: string]>(`
      UPDATE ${table} line SET starts_at = ${fromEpochMs('"from"')}, ends_at = ${fromEpochMs('until')}
      FROM json_to_recordset($1) AS moved (id uuid, "from" bigint, until bigint) WHERE line.id = moved.id`);

    const moved = (await db.query(read, [...this.retimes.keys()])).flatMap((line) => {
      const period = this.retimes.get(line.productId)?.(line);
      return period ? { id: line.id, ...period } : [];
    });
    await db.query(write, JSON.stringify(moved));
  }
}
