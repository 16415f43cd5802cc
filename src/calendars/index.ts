export { CalendarFailing, ConflictsFound } from './calendar.events.js';
export { CalendarsModule } from './calendars.module.js';
export { type ConflictView, conflictView } from './conflicts/conflicts.view.js';
export { type CalendarEntry, calendarFile } from './export/calendar-file.js';
export { SyncJob } from './syncing/sync.job.js';
