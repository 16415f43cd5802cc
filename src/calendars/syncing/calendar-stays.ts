import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { ChannelClaims, itemsOf, overlaps } from '../../catalog/index.js';
import { Database } from '../../platform/index.js';
import type { LockedCalendar } from '../calendar-store.js';
import type { Feed } from '../reading/feed.js';
import { changesOf, type KnownStay, type StoredStay } from './feed-changes.js';
import { deleteStays, knownStays, saveStays, settleStays } from './stays.queries.js';
import { STAYS_AT_ONCE, WaitingStays } from './waiting-stays.js';

export interface StayCounts {
  readonly added: number;
  readonly removed: number;
}

/** Keeps a locked calendar's stays as its feed lists them. */
@Injectable()
export class CalendarStays {
  constructor(
    private readonly db: Database,
    private readonly claims: ChannelClaims,
    private readonly waiting: WaitingStays,
  ) {}

  known({ calendar, listing }: LockedCalendar): Promise<KnownStay[]> {
    return this.db.query(knownStays, calendar.id, new Date(listing.snapshot.now));
  }

  /** All that shrinks or goes does so first. Of many new stays, some are left waiting. */
  async follow(locked: LockedCalendar, known: readonly KnownStay[], feed: Feed): Promise<StayCounts> {
    const { calendar, listing } = locked;
    const { sellable, snapshot } = listing;
    const units = itemsOf(sellable).map(({ stock }) => stock);
    const hasOneUnit =
      (sellable.kind === 'pool' ? units.reduce((a, b) => a + b, 0) : Math.min(...units)) <= 1;
    const { added, moved, gone } = changesOf(known, feed, { now: snapshot.now, hasOneUnit });

    const dropped = await this.drop(locked, gone);
    const fresh = added.map((stay) => ({ ...stay, id: randomUUID() })).sort((a, b) => a.from - b.from);
    const changed = [...moved, ...fresh];
    if (changed.length > 0) {
      await this.claims.trim(listing, moved);
      await this.db.query(saveStays, JSON.stringify(changed), calendar.id, calendar.productId);
      // Those on nights that were just given back go first, so that no such night is ever on sale.
      const isUrgent = (stay: StoredStay): boolean => known.some((old) => overlaps(old, stay));
      const [urgent, others] = [changed.filter(isUrgent), changed.filter((stay) => !isUrgent(stay))];
      await this.waiting.claim(locked, [...urgent, ...others].slice(0, STAYS_AT_ONCE));
    }
    return { added: changed.length, removed: dropped + moved.length };
  }

  async dropAll(locked: LockedCalendar): Promise<void> {
    await this.drop(locked, await this.known(locked));
  }

  /** Gives how many went. One that has begun stays, since channels stop listing a guest who has arrived. */
  private async drop({ listing }: LockedCalendar, stays: readonly KnownStay[]): Promise<number> {
    if (stays.length === 0) return 0;
    const kept = await this.claims.drop(listing, stays);
    const dropped = stays.map(({ id }) => id).filter((id) => !kept.has(id));
    await this.db.query(deleteStays, dropped);
    await this.db.query(settleStays, JSON.stringify([...kept].map(([id, until]) => ({ id, until }))));
    return dropped.length;
  }
}
