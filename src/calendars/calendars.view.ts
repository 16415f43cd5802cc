import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import type { Calendar } from './calendar.entity.js';

const Warnings = z.array(z.string()).describe('The events that were skipped, and why');

export const CalendarView = z
  .object({
    id: Uuid,
    product_id: Uuid,
    name: z.string(),
    import_url: z.string().nullable(),
    export_url: z.string().describe('Secret: it opens the feed to anyone'),
    ignore_blocks: z.boolean(),
    last_synced_at: Timestamp.nullable().describe('The last sync that had no error'),
    last_error: z.string().nullable(),
    last_warnings: Warnings,
    created_at: Timestamp,
  })
  .meta({ id: 'Calendar' });
export type CalendarView = z.output<typeof CalendarView>;

export function calendarView(calendar: Calendar, baseUrl: string): CalendarView {
  return {
    id: calendar.id,
    product_id: calendar.productId,
    name: calendar.name,
    import_url: calendar.importUrl,
    export_url: `${baseUrl}/api/calendar-feeds/${calendar.exportToken}/calendar.ics`,
    ignore_blocks: calendar.ignoreBlocks,
    last_synced_at: iso(calendar.lastSyncedAt),
    last_error: calendar.lastError,
    last_warnings: calendar.lastWarnings,
    created_at: iso(calendar.createdAt),
  };
}

export const SyncView = z
  .object({
    added: z.int().describe('New periods. A stay that has moved counts here and in removed'),
    removed: z.int(),
    conflicts: z.int().describe("All of this calendar's, old ones too"),
    error: z.string().nullable().describe('Why nothing was changed'),
    warnings: Warnings,
  })
  .meta({ id: 'CalendarSync' });
export type SyncView = z.output<typeof SyncView>;
