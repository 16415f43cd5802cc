import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { Conflict } from './conflicts.queries.js';

export const ConflictView = z
  .object({
    id: Uuid,
    calendar_id: Uuid,
    calendar_name: z.string(),
    product_id: Uuid,
    product_name: z.string(),
    from: Timestamp,
    until: Timestamp,
    created_at: Timestamp,
  })
  .meta({ id: 'CalendarConflict' });
export type ConflictView = z.output<typeof ConflictView>;

export function conflictView(conflict: Conflict): ConflictView {
  return {
    id: conflict.id,
    calendar_id: conflict.calendarId,
    calendar_name: conflict.calendarName,
    product_id: conflict.productId,
    product_name: conflict.productName,
    from: iso(conflict.from),
    until: iso(conflict.until),
    created_at: iso(conflict.since),
  };
}
