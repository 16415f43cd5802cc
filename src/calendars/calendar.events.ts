import type { Calendar } from './calendar.entity.js';
import type { Conflict } from './conflicts/conflicts.queries.js';

/** Stays from one calendar have found no room. Each is told of once. */
export class ConflictsFound {
  constructor(readonly conflicts: readonly Conflict[]) {}
}

/** A calendar's feed has failed for a day. It is told of once, until it has worked again. */
export class CalendarFailing {
  constructor(
    readonly calendar: Calendar,
    readonly productName: string,
  ) {}
}
