import { Injectable } from '@nestjs/common';
import { isBundle, type Sellable, SnapshotReader } from '../../catalog/index.js';
import { Database, statement } from '../../platform/index.js';

const inService = (product: string): string => `${product}.state NOT IN ('draft', 'inactive')`;

// What is out of service stays for as long as guests are booked on it.
const candidates = statement<[], { id: string }>(`
  SELECT id FROM products p
  WHERE (type = 'pool' OR type = 'booking' AND NOT ${isBundle('p')}
      AND NOT EXISTS (SELECT FROM product_relations WHERE related_id = p.id AND type = 'single'))
    AND (${inService('p')} OR EXISTS (SELECT FROM claims WHERE status = 'confirmed' AND upper(busy) > now() AND (product_id = p.id
      OR product_id IN (SELECT related_id FROM product_relations WHERE product_id = p.id AND type = 'single'))))
  ORDER BY type = 'pool' DESC, fold_text(name), id`);

/** All that a desk lets: each pool of booking products, and each booking product that is in no pool. */
@Injectable()
export class Bookables {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
  ) {}

  async list(): Promise<Sellable[]> {
    const ids = (await this.db.query(candidates)).map(({ id }) => id);
    const { sellables } = await this.snapshots.read(ids);
    return ids.flatMap((id) => sellables.get(id) ?? []).filter(({ isDated }) => isDated);
  }
}
