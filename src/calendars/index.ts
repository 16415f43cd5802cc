export { CalendarStore } from './calendar-store.js';
export { CalendarFailing, ConflictsFound } from './calendar.events.js';
export { CalendarsModule } from './calendars.module.js';
export { CalendarsService } from './calendars.service.js';
export { type ConflictView, conflictView } from './conflicts/conflicts.view.js';
export { type CalendarEntry, calendarFile } from './export/calendar-file.js';
export { CalendarStays } from './syncing/calendar-stays.js';
export { SyncJob } from './syncing/sync.job.js';
