import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/index.js';
import { overlaps, type Period } from '../../rules/period.js';
import { type LockedProducts, StockService } from '../stock.service.js';
import type { Claim } from './claim.js';
import { busyOf, claimsInTheWay, uncoveredClaims } from './claims-in-the-way.js';
import { liveClaimsOn, liveClaimsVia } from './claims.queries.js';

/** Refuses, with a 409 that names them, changes to the catalogue that would break live claims. */
@Injectable()
export class ClaimGuard {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
  ) {}

  /**
   * Before products are deleted, change their type, or first become a bundle. A cart's or an order's hold on
   * unlimited goods reserves nothing, so it is released rather than in the way.
   */
  async vacate(snapshot: LockedProducts, productIds: readonly string[]): Promise<void> {
    const reservesNothing = ({ productId, viaId, lineId, until }: Claim): boolean =>
      lineId !== null &&
      viaId === null &&
      until === null &&
      snapshot.sellables.get(productId)?.stock === Infinity;

    const claims = [...(await this.on(snapshot, productIds)), ...(await this.via(snapshot, productIds))];
    const binding = claims.filter((claim) => !reservesNothing(claim));
    const culprit = productIds.find((id) =>
      binding.some(({ productId, viaId }) => productId === id || viaId === id),
    );
    if (culprit) throw refusal(snapshot, culprit, 'has live claims.', binding);
    await this.stock.release(snapshot, claims);
  }

  /** Before items leave a pool or components a bundle, or a component's quantity changes. */
  async requireUnclaimedParts(
    snapshot: LockedProducts,
    ownerId: string,
    partIds: readonly string[],
  ): Promise<void> {
    const claims = (await this.via(snapshot, [ownerId])).filter(({ productId }) =>
      partIds.includes(productId),
    );
    if (claims.length > 0) throw refusal(snapshot, ownerId, 'has live claims on that product.', claims);
  }

  /** Before a bundle gains a component, which the carts that hold it have not claimed. */
  async requireUnheld(snapshot: LockedProducts, bundleId: string): Promise<void> {
    const claims = (await this.via(snapshot, [bundleId])).filter(({ status }) => status === 'held');
    if (claims.length > 0) throw refusal(snapshot, bundleId, 'is held in its present make-up.', claims);
  }

  /** Before `manage_stock` turns on, with the units that are on hand. */
  async requireCovered(snapshot: LockedProducts, productId: string, stock: number): Promise<void> {
    const claims = uncoveredClaims(await this.on(snapshot, [productId]), stock);
    if (claims.length > 0)
      throw refusal(snapshot, productId, `has ${stock} on hand, and more are claimed.`, claims);
  }

  /** Before a blackout. */
  async requireIdle(snapshot: LockedProducts, productId: string, period: Period): Promise<void> {
    const all = [...(await this.on(snapshot, [productId])), ...(await this.via(snapshot, [productId]))];
    const claims = closedOut(snapshot, all, productId, period);
    if (claims.length > 0) throw refusal(snapshot, productId, 'is claimed in that period.', claims);
  }

  /** After the claims and blackouts of the snapshot's products have moved. It must have the items of its pools too. */
  async requireFitting(
    snapshot: LockedProducts,
    blackouts: readonly { productId: string; startsAt: Date; endsAt: Date }[],
    cause: string,
  ): Promise<void> {
    const all = await this.on(snapshot, [...snapshot.sellables.keys()]);
    for (const { id, stock } of snapshot.sellables.values()) {
      const claims = uncoveredClaims(
        all.filter(({ productId }) => productId === id),
        stock,
      );
      if (claims.length > 0) throw refusal(snapshot, id, cause, claims);
    }
    for (const { productId, startsAt, endsAt } of blackouts) {
      const claims = closedOut(snapshot, all, productId, { from: Number(startsAt), until: Number(endsAt) });
      if (claims.length > 0) throw refusal(snapshot, productId, cause, claims);
    }
  }

  private on({ now }: LockedProducts, ids: readonly string[]): Promise<Claim[]> {
    return this.db.query(liveClaimsOn, [...ids], new Date(now));
  }

  private via({ now }: LockedProducts, ids: readonly string[]): Promise<Claim[]> {
    return this.db.query(liveClaimsVia, [...ids], new Date(now));
  }
}

/** The claims that a blackout would fall into. The goods in a booking bundle have no period for that. */
function closedOut(
  { sellables }: LockedProducts,
  claims: readonly Claim[],
  productId: string,
  period: Period,
): Claim[] {
  const owner = sellables.get(productId);
  const isGoods = (id: string): boolean =>
    owner?.kind === 'bundle' && owner.parts.find((part) => part.id === id)?.type !== 'booking';
  return claims.filter(
    (claim) =>
      [claim.productId, claim.viaId].includes(productId) &&
      overlaps(busyOf(claim), period) &&
      !isGoods(claim.productId),
  );
}

function refusal(
  snapshot: LockedProducts,
  productId: string,
  cause: string,
  claims: readonly Claim[],
): Error {
  return claimsInTheWay(`${snapshot.sellables.get(productId)?.name ?? productId} ${cause}`, claims, {
    product_id: productId,
  });
}
