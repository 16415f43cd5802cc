import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { type BookingRules, requireBookable, SnapshotReader } from '../../catalog/index.js';
import { Database, DAY, EventBus, isProblem } from '../../platform/index.js';
import { CalendarStore, type LockedCalendar } from '../calendar-store.js';
import { type Calendar, HEALTHY } from '../calendar.entity.js';
import { CalendarFailing } from '../calendar.events.js';
import type { SyncView } from '../calendars.view.js';
import { countConflicts } from '../conflicts/conflicts.queries.js';
import { FeedFetcher } from '../reading/feed-fetcher.js';
import { type Feed, FeedError } from '../reading/feed.js';
import { CalendarStays, type StayCounts } from './calendar-stays.js';
import { WaitingStays } from './waiting-stays.js';

/** A channel that is having trouble may answer with a valid feed that has no events. */
const EMPTY_FEEDS_TO_BELIEVE = 3;
const MAX_WARNINGS = 10;
const UNCHANGED: StayCounts = { added: 0, removed: 0 };

interface Fetch {
  /** As it was when the fetch began. */
  readonly calendar: Calendar;
  readonly rules: BookingRules | undefined;
  readonly startedAt: Date;
  /** Or the reason why there is none. */
  readonly feed: Feed | string;
}

@Injectable()
export class SyncService {
  constructor(
    private readonly db: Database,
    private readonly store: CalendarStore,
    private readonly fetcher: FeedFetcher,
    private readonly snapshots: SnapshotReader,
    private readonly stays: CalendarStays,
    private readonly waiting: WaitingStays,
    private readonly events: EventBus,
  ) {}

  /** Nothing is locked while the channel is asked. */
  async sync(id: string): Promise<SyncView> {
    const fetch = await this.fetch(await this.store.get(id));
    const counts = fetch ? await this.store.change(id, (locked) => this.apply(locked, fetch)) : UNCHANGED;
    await this.waiting.claimAll(id);
    const { lastError, lastWarnings } = await this.store.get(id);
    const { total } = await this.db.one(countConflicts, null, id);
    return { ...counts, conflicts: total, error: lastError, warnings: lastError ? [] : lastWarnings };
  }

  private async fetch(calendar: Calendar): Promise<Fetch | null> {
    const { productId, importUrl, ignoreBlocks } = calendar;
    if (!importUrl) return null;
    const snapshot = await this.snapshots.read([productId]);
    const begun = {
      calendar,
      rules: snapshot.sellables.get(productId)?.rules,
      startedAt: new Date(snapshot.now),
    };
    try {
      const { rules } = requireBookable(snapshot, productId);
      const text = await this.fetcher.fetch(importUrl);
      const { readFeed } = await import('../reading/read-feed.js');
      return { ...begun, feed: readFeed(text, { rules, ignoreBlocks, now: snapshot.now }) };
    } catch (error) {
      if (error instanceof FeedError || isProblem(error, 'not_bookable'))
        return { ...begun, feed: error.message };
      throw error;
    }
  }

  private async apply(locked: LockedCalendar, fetch: Fetch): Promise<StayCounts> {
    if (isOutOfDate(fetch, locked)) return UNCHANGED;
    const { feed, startedAt: lastFetchedAt } = fetch;
    if (typeof feed === 'string') return this.fail(locked, { lastFetchedAt, lastError: feed, emptyFeeds: 0 });

    const { calendar, listing } = locked;
    const known = await this.stays.known(locked);
    const hasLostAll = !feed.hasEvents && known.some(({ from }) => from > listing.snapshot.now);
    const emptyFeeds = hasLostAll ? calendar.emptyFeeds + 1 : 0;
    if (hasLostAll && emptyFeeds < EMPTY_FEEDS_TO_BELIEVE) {
      const lastError = `The feed has lost all its events. Its stays are kept until it has been empty ${EMPTY_FEEDS_TO_BELIEVE} times running, and this makes ${emptyFeeds}.`;
      return this.fail(locked, { lastFetchedAt, lastError, emptyFeeds });
    }

    const lastWarnings = [...new Set(feed.skipped.map(({ warning }) => warning))].slice(0, MAX_WARNINGS);
    const lastSyncedAt = new Date(listing.snapshot.now);
    await this.store.save(calendar, { ...HEALTHY, lastFetchedAt, lastSyncedAt, lastWarnings });
    return this.stays.follow(locked, known, feed);
  }

  private async fail({ calendar, listing }: LockedCalendar, changes: Partial<Calendar>): Promise<StayCounts> {
    const { now } = listing.snapshot;
    const failingSince = calendar.failingSince ?? new Date(now);
    const isFailureTold = now - Number(failingSince) >= DAY;
    const isNews = isFailureTold && !calendar.isFailureTold;
    const failed = await this.store.save(calendar, { ...changes, failingSince, isFailureTold });
    if (isNews) await this.events.emit(new CalendarFailing(failed, listing.sellable.name));
    return UNCHANGED;
  }
}

/** While the channel was answering, a later fetch may have overtaken this one, or what it was read by may have changed. */
function isOutOfDate(fetch: Fetch, { calendar, listing }: LockedCalendar): boolean {
  return (
    Number(calendar.lastFetchedAt) > Number(fetch.startedAt) ||
    calendar.importUrl !== fetch.calendar.importUrl ||
    calendar.ignoreBlocks !== fetch.calendar.ignoreBlocks ||
    !isDeepStrictEqual(listing.sellable.rules, fetch.rules)
  );
}
