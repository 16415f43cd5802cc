import { Injectable } from '@nestjs/common';
import { BulkWriter, ClaimGuard, StockService } from '../../catalog/index.js';
import { Database } from '../../platform/index.js';
import type { Faults } from '../faults.js';
import { changesType, type Draft, poolsLeft } from '../planning/draft.js';
import { claimedAmong } from '../planning/planning.queries.js';

/** The stored products whose locks a change to these takes: themselves, their masters and their pools. */
export function idsToLock(drafts: readonly Draft[]): Set<string> {
  const ids = new Set<string>();
  for (const { stored, product, poolIds } of drafts) {
    const own = stored ? [product.id, stored.product.masterId, ...stored.poolIds] : [];
    for (const id of [...own, product.masterId, ...poolIds]) if (id) ids.add(id);
  }
  for (const { stored, product } of drafts) if (!stored) ids.delete(product.id);
  return ids;
}

function startsManaging({ stored, product }: Draft): boolean {
  return product.manageStock && stored?.product.manageStock === false;
}

/** Keeps an import from breaking live claims. */
@Injectable()
export class ImportGuard {
  constructor(
    private readonly db: Database,
    private readonly products: BulkWriter,
    private readonly stock: StockService,
    private readonly claims: ClaimGuard,
  ) {}

  lock(ids: ReadonlySet<string>): Promise<void> {
    return this.products.lock([...ids]);
  }

  /** Only the products that have claims are looked at one by one. */
  async check(changes: readonly Draft[], faults: Faults): Promise<void> {
    const risky = changes.filter((it) => changesType(it) || startsManaging(it) || poolsLeft(it).length > 0);
    if (risky.length === 0) return;
    const riskyIds = risky.map(({ product }) => product.id);
    const claimedIds = new Set((await this.db.query(claimedAmong, riskyIds)).map(({ id }) => id));
    const claimed = risky.filter(({ product }) => claimedIds.has(product.id));
    if (claimed.length === 0) return;

    const snapshot = await this.stock.lock([...claimedIds, ...claimed.flatMap(poolsLeft)]);
    for (const draft of claimed) {
      const { id, stock } = draft.product;
      const blame = (field: string) => (error: unknown) => faults.note(draft.row.number, field, error);
      if (changesType(draft)) await this.claims.vacate(snapshot, [id]).catch(blame('type'));
      else if (startsManaging(draft))
        await this.claims.requireCovered(snapshot, id, stock).catch(blame('manage_stock'));
      for (const poolId of poolsLeft(draft)) {
        await this.claims.requireUnclaimedParts(snapshot, poolId, [id]).catch(blame('pool'));
      }
    }
    faults.throwIfAny();
  }
}
