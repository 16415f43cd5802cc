import { Injectable } from '@nestjs/common';
import { momentOf, PlatformSettings, Problem } from '../../../platform/index.js';
import { Reassigner } from '../../pools/reassigner.js';
import type { AvailabilitySnapshot } from '../../rules/availability-snapshot.js';
import { isUsablePart, type Part, type Sellable } from '../../rules/sellable.js';
import { openStay, type Stay } from '../../rules/stay.js';
import type { Claim } from '../../stock/claims/claim.js';
import { busyOf } from '../../stock/claims/claims-in-the-way.js';
import { requireSellable } from '../../stock/snapshots/snapshot-reader.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';
import { Planner } from './planner.js';
import { shortage } from './refusals.js';
import { type Leeway, type LineChange, type Placement, rescheduled } from './rescheduling.js';

/** Finds room for claims that exist already, when they grow, move or come back. */
@Injectable()
export class ClaimPlacement {
  constructor(
    private readonly planner: Planner,
    private readonly reassigner: Reassigner,
    private readonly stock: StockService,
    private readonly settings: PlatformSettings,
  ) {}

  /** Stores the claims in turn, each where there is room, or throws a 409. None competes with what it was before. */
  async place(snapshot: LockedProducts, wanted: readonly Placement[]): Promise<Claim[]> {
    await this.stock.rewrite(
      snapshot,
      wanted.map(({ claim }) => ({ ...claim, status: 'released' })),
    );
    const placed: Claim[] = [];
    // Those that must have their own item choose first.
    for (const { claim, leeway, itemId = claim.productId } of wanted.toSorted(
      (a, b) => Number(a.leeway === 'any') - Number(b.leeway === 'any'),
    )) {
      const settled = {
        ...claim,
        productId: await this.itemFor(snapshot, { ...claim, productId: itemId }, leeway),
      };
      const moved =
        settled.productId === claim.productId ? [] : [{ ...settled, previousProductId: claim.productId }];
      await this.stock.rewrite(snapshot, [settled], moved);
      placed.push(settled);
    }
    return placed;
  }

  /** All that shrinks does so first, so that lines can swap their dates. It gives the claims that stay. */
  async reschedule(snapshot: LockedProducts, changes: readonly LineChange[]): Promise<Claim[]> {
    const all = changes.flatMap((change) => rescheduled(change, snapshot.now));
    const settled = all.filter((it): it is Claim => !('leeway' in it));
    await this.stock.rewrite(snapshot, settled);
    const placed = await this.place(
      snapshot,
      all.filter((it) => 'leeway' in it),
    );
    return [...settled, ...placed].filter(({ status }) => status !== 'released');
  }

  /** Moves others off a pool's item, if that can be done, so that `quantity` units of it are free for the stay. */
  async clear(
    snapshot: LockedProducts,
    pool: Sellable,
    itemId: string,
    stay: Stay,
    quantity: number,
  ): Promise<void> {
    const availability = await this.planner.read({ sellable: pool, stay }, snapshot.now);
    const supply = availability.parts.find(({ part }) => part.id === itemId);
    if (!supply || supply.free >= quantity) return;
    await this.stock.move(
      snapshot,
      (await this.reassigner.clear(availability, supply, quantity - supply.free)) ?? [],
    );
  }

  private async itemFor(snapshot: LockedProducts, claim: Claim, leeway: Leeway): Promise<string> {
    const { from, until, quantity } = busyOf(claim);
    if (until <= snapshot.now) return claim.productId;
    const sellable = claimedThrough(snapshot, claim);
    // The busy range already has its buffer, and what has passed of it needs no room.
    const stay = {
      ...openStay(sellable.rules, momentOf(Math.max(from, snapshot.now))),
      until,
      bufferMinutes: 0,
    };
    const availability = await this.planner.read({ sellable, stay }, snapshot.now);
    const supply = availability.parts.find(({ part }) => part.id === claim.productId) ?? availability.own;
    const free = Math.min(supply.free, availability.own.free);
    if (free >= quantity) return claim.productId;

    if (sellable.kind === 'pool' && leeway !== 'none') {
      const moves = await this.reassigner.clear(availability, supply);
      await this.stock.move(snapshot, moves ?? []);
      if (moves) return claim.productId;
      if (leeway === 'any') return this.anyItem(snapshot, availability, claim);
    }
    throw shortage(
      { sellable: { ...sellable, ...supply.part, rules: sellable.rules }, stay: periodOf(claim) },
      quantity,
      free,
    );
  }

  private async anyItem(
    snapshot: LockedProducts,
    availability: AvailabilitySnapshot,
    claim: Claim,
  ): Promise<string> {
    const demand = { quantity: 1, currency: this.settings.SHOP_CURRENCY, needsNoPrice: true };
    const { lots, moves } = await this.planner.allocate(availability, demand);
    const item = lots[0]?.shares[0]?.need.part;
    if (!item) throw shortage({ ...availability, stay: periodOf(claim) }, 1, 0);
    await this.stock.move(snapshot, moves);
    return item.id;
  }
}

function periodOf({ from, until }: Claim): { from: number; until: number } {
  return { from: Number(from), until: Number(until ?? Infinity) };
}

/** Its pool or bundle, in which it keeps its item even if that has since been hidden, or else its own product. */
function claimedThrough(snapshot: LockedProducts, { productId, viaId }: Claim): Sellable {
  const owner = snapshot.sellables.get(viaId ?? '');
  if (!owner?.parts.some(({ id }) => id === productId)) return requireSellable(snapshot, productId);
  const kept = (part: Part): Part => ({
    ...part,
    state: 'active',
    rules: { ...part.rules, bufferMinutes: 0 },
  });
  return { ...owner, parts: owner.parts.map((part) => (part.id === productId ? kept(part) : part)) };
}

/** Throws a 422 unless the pool uses that item. */
export function requireItemOf(pool: Sellable | undefined, itemId: string, field: string): Part {
  if (pool?.kind !== 'pool') throw new Problem('not_in_pool', 'It is not booked through a pool.').at(field);
  const item = pool.parts.find((part) => part.id === itemId && isUsablePart(part));
  if (item) return item;
  throw new Problem('not_in_pool', `${itemId} is no item that ${pool.name} uses.`).at(field);
}
