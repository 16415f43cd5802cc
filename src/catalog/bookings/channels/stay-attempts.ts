import { Injectable } from '@nestjs/common';
import { Database, isProblem, MINUTE, momentOf, PlatformSettings } from '../../../platform/index.js';
import type { Period } from '../../rules/period.js';
import { without } from '../../rules/period-sets.js';
import type { Sellable } from '../../rules/sellable.js';
import { openStay, type Stay } from '../../rules/stay.js';
import { longestVacancy } from '../../rules/vacancies.js';
import type { Holder } from '../../stock/claims/claim-rows.js';
import type { Claim } from '../../stock/claims/claim.js';
import { busyOf } from '../../stock/claims/claims-in-the-way.js';
import type { StayClaims } from '../../stock/claims/stays.js';
import { StockService } from '../../stock/stock.service.js';
import { ClaimPlacement } from '../planning/claim-placement.js';
import { LineStock } from '../planning/line-stock.js';
import { Planner } from '../planning/planner.js';
import type { LockedListing } from './listings.js';
import { changeOf, staysToStretch } from './stay-pieces.js';

/** What a channel's stay still needs. */
export interface WantedStay extends Period {
  readonly holder: Holder;
  /** What it has already: its claims from before its dates moved, or the nights that were closed for it. */
  readonly pieces: readonly StayClaims[];
}

/** The two ways to claim for a channel's stay. Neither touches carts' holds. */
@Injectable()
export class StayAttempts {
  constructor(
    private readonly db: Database,
    private readonly planner: Planner,
    private readonly lines: LineStock,
    private readonly placement: ClaimPlacement,
    private readonly stock: StockService,
    private readonly settings: PlatformSettings,
  ) {}

  /** Gives it one unit from start to end, or changes nothing and says no. */
  async whole(listing: LockedListing, wanted: WantedStay): Promise<boolean> {
    try {
      await this.db.savepoint(() => this.claimWhole(listing, wanted));
      return true;
    } catch (error) {
      if (isProblem(error, 'not_enough_stock')) return false;
      throw error;
    }
  }

  /** Claims whatever is free within the gaps, the longest stretch first, and gives those stretches. */
  async inPieces(listing: LockedListing, wanted: WantedStay, gaps: readonly Period[]): Promise<Period[]> {
    const { sellable, snapshot } = listing;
    const stay = stayOver(sellable, ahead(wanted, snapshot.now));
    const claimed: Period[] = [];
    for (;;) {
      const availability = await this.planner.read({ sellable, stay }, snapshot.now);
      const piece = longestVacancy(availability, without(gaps, claimed));
      if (!piece) return claimed;
      await this.claim(listing, piece, wanted.holder);
      claimed.push(piece);
    }
  }

  private async claimWhole(listing: LockedListing, wanted: WantedStay): Promise<void> {
    const { snapshot, sellable } = listing;
    const period = ahead(wanted, snapshot.now);
    const { kept, spare } = staysToStretch(wanted.pieces, sellable, snapshot.now);
    await this.stock.release(snapshot, spare.flat());
    await this.movePoolGuests(listing, period, kept.flat());
    if (kept.length > 0) {
      const changes = kept.map((stay) => changeOf(stay, period, snapshot.now));
      await this.placement.reschedule(snapshot, changes);
      return;
    }
    const claims = await this.claim(listing, period, wanted.holder);
    // What has passed needs no room, but the desk should see when the guest came.
    const sinceArrival = claims.map((claim) => ({ ...claim, from: new Date(wanted.from) }));
    if (wanted.from < period.from) await this.stock.rewrite(snapshot, sinceArrival);
  }

  /** A room with a calendar is otherwise left out of its pools' moves. For that calendar's own guest, it is cleared. */
  private async movePoolGuests(
    { snapshot, sellable, pools }: LockedListing,
    { from, until }: Period,
    own: readonly Claim[],
  ): Promise<void> {
    const busy = { from, until: until + sellable.rules.bufferMinutes * MINUTE };
    for (const pool of pools) {
      const parts = pool.parts.map((part) =>
        part.id === sellable.id ? { ...part, hasCalendar: false } : part,
      );
      for (const gap of without([busy], own.map(busyOf))) {
        const stay = { ...stayOver(pool, gap), bufferMinutes: 0 };
        await this.placement.clear(snapshot, { ...pool, parts }, sellable.id, stay, 1);
      }
    }
  }

  private claim({ snapshot, sellable }: LockedListing, period: Period, holder: Holder): Promise<Claim[]> {
    const demand = { quantity: 1, currency: this.settings.SHOP_CURRENCY };
    return this.lines.claimUnpriced(snapshot, { sellable, stay: stayOver(sellable, period) }, demand, holder);
  }
}

export function ahead({ from, until }: Period, now: number): Period {
  return { from: Math.max(from, now), until };
}

/** It isn't priced, so no limit on a stay's length applies. */
function stayOver({ rules }: Sellable, { from, until }: Period): Stay {
  return { ...openStay(rules, momentOf(from)), until };
}
