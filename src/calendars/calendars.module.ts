import { Module } from '@nestjs/common';
import { CatalogModule } from '../catalog/index.js';
import { CalendarChecks } from './calendar-checks.js';
import { CalendarStore } from './calendar-store.js';
import { Calendar } from './calendar.entity.js';
import { CalendarsController } from './calendars.controller.js';
import './calendars.problems.js';
import { CalendarsService } from './calendars.service.js';
import { CalendarsSettings } from './calendars.settings.js';
import { ConflictList } from './conflicts/conflict-list.js';
import { ConflictsController } from './conflicts/conflicts.controller.js';
import { FeedsController } from './export/feeds.controller.js';
import { FeedsService } from './export/feeds.service.js';
import { FeedFetcher } from './reading/feed-fetcher.js';
import { CalendarStays } from './syncing/calendar-stays.js';
import { SyncJob } from './syncing/sync.job.js';
import { SyncService } from './syncing/sync.service.js';
import { WaitingStays } from './syncing/waiting-stays.js';

@Module({
  imports: [CatalogModule],
  controllers: [CalendarsController, ConflictsController, FeedsController],
  providers: [
    CalendarsSettings,
    CalendarsService,
    CalendarStore,
    CalendarChecks,
    FeedFetcher,
    SyncService,
    SyncJob,
    CalendarStays,
    WaitingStays,
    ConflictList,
    FeedsService,
  ],
})
export class CalendarsModule {
  static readonly entities = [Calendar];
  static readonly settings = [CalendarsSettings];
}
