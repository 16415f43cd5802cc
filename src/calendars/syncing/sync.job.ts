import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { RoomMayBeFree } from '../../catalog/index.js';
import { Database, errorMessage, EventBus, isProblem, Scheduler, statement } from '../../platform/index.js';
import { CalendarsSettings } from '../calendars.settings.js';
import type { SyncView } from '../calendars.view.js';
import { calendarsWithWaitingStays } from './stays.queries.js';
import { SyncService } from './sync.service.js';
import { WaitingStays } from './waiting-stays.js';

const SYNC_JOB = 'sync-calendars';
const RETRY_JOB = 'retry-calendar-conflicts';
/** So many channels can hang before the others have to wait. */
const AT_ONCE = 8;

interface Importing {
  readonly id: string;
  readonly name: string;
  readonly product: string;
}

/** Those that fail go last, as they are the ones that run into the timeout. */
const importingCalendars = statement<[], Importing>(`
  SELECT c.id, c.name, coalesce(p.name, p.sku, '') AS product FROM calendars c JOIN products p ON p.id = c.product_id
  WHERE c.import_url IS NOT NULL ORDER BY c.last_error IS NOT NULL, c.seq`);

const takeTurn = statement<[id: string, turn: Date], { id: string }>(
  'UPDATE calendars SET turn = $2 WHERE id = $1 AND turn IS DISTINCT FROM $2 RETURNING id',
);

/** Syncs every calendar, and tries the conflicts again in between. No calendar's failure stops the others. */
@Injectable()
export class SyncJob implements OnModuleDestroy {
  private readonly logger = new Logger(SyncJob.name);
  private isStopping = false;

  constructor(
    private readonly db: Database,
    private readonly syncs: SyncService,
    private readonly waiting: WaitingStays,
    settings: CalendarsSettings,
    scheduler: Scheduler,
    events: EventBus,
  ) {
    scheduler.add(SYNC_JOB, settings.CALENDAR_SYNC_CRON, () => this.syncAll(scheduler.turnOf(SYNC_JOB)));
    scheduler.add(RETRY_JOB, settings.CALENDAR_CONFLICT_CRON, () => this.retryConflicts());
    // Until a conflict has taken the nights that were freed, they are on sale.
    events.on(RoomMayBeFree, () => db.afterCommit(() => scheduler.runSoon(RETRY_JOB)));
  }

  /** In a turn of the schedule, each calendar goes to whichever instance asks first. */
  async syncAll(turn?: Date): Promise<(Importing & SyncView)[]> {
    const calendars = await this.db.query(importingCalendars);
    const results = new Map<Importing, SyncView>();
    const queue = calendars.values();
    const work = async (): Promise<void> => {
      for (const calendar of queue) {
        if (this.isStopping) return;
        if (turn && !(await this.db.first(takeTurn, calendar.id, turn))) continue;
        results.set(
          calendar,
          await this.syncs.sync(calendar.id).catch((err: unknown) => this.failure(calendar.id, err)),
        );
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return calendars.flatMap((calendar) => {
      const result = results.get(calendar);
      return result ? { ...calendar, ...result } : [];
    });
  }

  onModuleDestroy(): void {
    this.isStopping = true;
  }

  private async retryConflicts(): Promise<void> {
    for (const { id } of await this.db.query(calendarsWithWaitingStays))
      await this.waiting.claimAll(id).catch((err: unknown) => this.failure(id, err));
  }

  private failure(calendarId: string, err: unknown): SyncView {
    const wasRemoved = isProblem(err, 'calendar_not_found', 'product_not_found');
    if (!wasRemoved) this.logger.error('A calendar could not be synced', { err, calendar_id: calendarId });
    return { added: 0, removed: 0, conflicts: 0, error: errorMessage(err), warnings: [] };
  }
}
