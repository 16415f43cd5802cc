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
    // The goods in a booking bundle have no period that a blackout could fall into.
    const isGoods = ({ productId: id }: Claim): boolean =>
      snapshot.sellables.get(productId)?.kind === 'bundle' &&
      snapshot.sellables.get(productId)?.parts.find((part) => part.id === id)?.type !== 'booking';
    const claims = all.filter((claim) => overlaps(busyOf(claim), period) && !isGoods(claim));
    if (claims.length > 0) throw refusal(snapshot, productId, 'is claimed in that period.', claims);
  }

  private on({ now }: LockedProducts, ids: readonly string[]): Promise<Claim[]> {
    return this.db.query(liveClaimsOn, [...ids], new Date(now));
  }

  private via({ now }: LockedProducts, ids: readonly string[]): Promise<Claim[]> {
    return this.db.query(liveClaimsVia, [...ids], new Date(now));
  }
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
