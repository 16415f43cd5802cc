import { Injectable } from '@nestjs/common';
import { Database, Problem, RestartTransaction } from '../../../platform/index.js';
import type { Claim } from '../../stock/claims/claim.js';
import { claimsOfStay } from '../../stock/claims/claims.queries.js';
import type { StayClaims } from '../../stock/claims/stays.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';

export interface LockedStay {
  readonly snapshot: LockedProducts;
  readonly claim: Claim;
  readonly stay: StayClaims;
}

@Injectable()
export class StayLocks {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
  ) {}

  /** The claims are read twice: to learn what to lock, and again because they may have changed during the wait. */
  async take(claimId: string): Promise<LockedStay> {
    const before = await this.db.query(claimsOfStay, claimId);
    if (before.length === 0) throw new Problem('claim_not_found', `There is no claim ${claimId}.`);
    const snapshot = await this.stock.lock(
      before.flatMap(({ productId, viaId }) => [productId, viaId ?? productId]),
    );
    const claims = await this.db.query(claimsOfStay, claimId);
    const [first, ...later] = claims;
    const claim = claims.find(({ id }) => id === claimId);
    if (!first || !claim) throw new RestartTransaction();
    return { snapshot, claim, stay: [first, ...later] };
  }
}
