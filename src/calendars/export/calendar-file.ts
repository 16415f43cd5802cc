import type { Period } from '../../catalog/index.js';

export interface CalendarEntry extends Period {
  readonly uid: string;
  /** Then `from` and `until` are UTC midnights that stand for their dates, and `until` is the departure day. */
  readonly isByDate: boolean;
  readonly summary: string;
  readonly description?: string;
  readonly location?: string;
  /** When it was last changed. */
  readonly stamp: Date;
  /** Of two entries with one UID, a calendar keeps the higher. */
  readonly sequence?: number;
  readonly isCancelled?: boolean;
}

/** The same entries always give the same text, in whatever zone the server is. */
export async function calendarFile(entries: readonly CalendarEntry[]): Promise<string> {
  const { ICalCalendar, ICalCalendarMethod, ICalEventStatus } = await import('ical-generator');
  const calendar = new ICalCalendar({
    prodId: { company: 'Holdfast', product: 'Holdfast', language: 'EN' },
    method: ICalCalendarMethod.PUBLISH,
    events: entries.map(
      ({ uid, from, until, isByDate, summary, description, location, stamp, sequence, isCancelled }) => ({
        id: uid,
        start: new Date(from),
        // The format has no milliseconds, and the period must not shrink.
        end: new Date(Math.ceil(until / 1000) * 1000),
        allDay: isByDate,
        summary: printable(summary),
        description: description && printable(description),
        location: location && printable(location),
        stamp,
        sequence: sequence ?? 0,
        status: isCancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
      }),
    ),
  });
  return `${calendar.toString()}\r\n`;
}

/** The library escapes line feeds. The format allows no other control character, and some readers break lines at them. */
function printable(text: string): string {
  return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/[^\P{Cc}\n]/gu, ' ');
}
