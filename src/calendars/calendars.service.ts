import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import {
  ChannelClaims,
  requireBookable,
  requireSellable,
  SnapshotReader,
  StockService,
} from '../catalog/index.js';
import { camelCased, Checkpoint, Database, type Page, type PageQuery, paginate } from '../platform/index.js';
import { CalendarStore } from './calendar-store.js';
import { Calendar, HEALTHY } from './calendar.entity.js';
import type { NewCalendarDto, UpdateCalendarDto } from './calendars.dto.js';
import { FeedFetcher } from './reading/feed-fetcher.js';
import { CalendarStays } from './syncing/calendar-stays.js';

@Injectable()
export class CalendarsService {
  constructor(
    private readonly db: Database,
    private readonly store: CalendarStore,
    private readonly stays: CalendarStays,
    private readonly claims: ChannelClaims,
    private readonly fetcher: FeedFetcher,
    private readonly stock: StockService,
    private readonly snapshots: SnapshotReader,
    private readonly checkpoint: Checkpoint,
  ) {}

  async create(productId: string, request: NewCalendarDto): Promise<Calendar> {
    const { name, import_url: importUrl = null, ignore_blocks: ignoreBlocks = false } = request;
    if (this.checkpoint.earlier) return this.store.get(this.checkpoint.earlier);
    if (importUrl) await this.fetcher.check(importUrl);
    return this.db.transaction(async () => {
      // The lock waits for a pool that is rearranging this room, which none may do from now on.
      requireBookable(await this.stock.lock([productId]), productId);
      const calendars = this.db.repository(Calendar);
      const unused = { ...HEALTHY, lastFetchedAt: null, lastSyncedAt: null, exportToken: newToken() };
      const calendar = calendars.create({ ...unused, productId, name, importUrl, ignoreBlocks });
      await calendars.insert(calendar);
      await this.checkpoint.save(calendar.id);
      return calendar;
    });
  }

  /** Of one product, or of all. */
  async list(productId: string | null, query: PageQuery): Promise<Page<Calendar>> {
    const calendars = this.db.repository(Calendar).createQueryBuilder('c');
    if (productId) {
      requireSellable(await this.snapshots.read([productId]), productId);
      calendars.where({ productId });
    }
    return paginate(calendars, query, 'oldest first');
  }

  /** Under a new `import_url` the stays remain until its first sync. With none, no feed could ever end them, so they go now. */
  async update(id: string, request: UpdateCalendarDto): Promise<Calendar> {
    const changes = camelCased(request);
    if (changes.importUrl) await this.fetcher.check(changes.importUrl);
    return this.store.change(id, async (locked) => {
      const { calendar, listing } = locked;
      const { name = calendar.name, importUrl = calendar.importUrl } = changes;
      if (name !== calendar.name) await this.claims.rename(listing, { id, name });
      if (importUrl === calendar.importUrl) return this.store.save(calendar, changes);
      if (importUrl === null) await this.stays.dropAll(locked);
      return this.store.save(calendar, { ...changes, ...HEALTHY, lastSyncedAt: null });
    });
  }

  replaceExportUrl(id: string): Promise<Calendar> {
    return this.store.change(id, ({ calendar }) => this.store.save(calendar, { exportToken: newToken() }));
  }

  delete(id: string): Promise<void> {
    return this.store.change(id, async ({ calendar, listing }) => {
      await this.claims.releaseAll(listing, calendar);
      await this.db.repository(Calendar).delete({ id });
    });
  }
}

function newToken(): string {
  return randomBytes(24).toString('hex');
}
