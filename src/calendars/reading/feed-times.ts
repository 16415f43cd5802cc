import ICAL from 'ical.js';
import { Temporal } from 'temporal-polyfill';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { parseMoment, TimeZone } from '../../platform/index.js';
import { UnreadableEvent } from './feed.js';

/** Gives the instant at which a zone's clocks show a `wall` time. */
type Zone = (wall: number) => number;

/** A date or a time as a feed writes it. */
export interface FeedTime {
  /** What the clock shows, in milliseconds as if that were UTC. It makes days of equal length, and is no instant. */
  readonly wall: number;
  readonly isDate: boolean;
  readonly zone: Zone;
}

/** Reads a feed's dates and times. ical.js would take dates, and zones that the feed doesn't define, to be the server's. */
export class FeedTimes {
  private readonly zones = new Map<string, Zone | undefined>();

  constructor(
    private readonly definitions: readonly ICAL.Component[],
    /** For dates, and for times that name no zone. */
    private readonly productZone: string,
  ) {}

  /** Every value of every property with that name. */
  all(event: ICAL.Component, name: string): FeedTime[] {
    return event.getAllProperties(name).flatMap((property) => {
      const [, { tzid }, , ...values] = property.toJSON() as [
        string,
        { tzid?: string },
        string,
        ...unknown[],
      ];
      return values.map((value) => this.read(value, name, tzid));
    });
  }

  /** `value` is as the parser leaves it, which is `2031-01-01T::` for a date that isn't marked as one. */
  read(value: unknown, name: string, zoneName?: string): FeedTime {
    // The year 9999 is some feeds' "for ever".
    const text = String(value)
      .replace(/(T:)?:$/, '')
      .replace(/^9\d{3}/, '8996');
    const moment = parseMoment(text);
    if (!moment) throw new UnreadableEvent(`has no real date as its ${name.toUpperCase()}`);
    if (moment instanceof Temporal.Instant)
      return { wall: moment.epochMilliseconds, isDate: false, zone: (wall) => wall };
    const isDate = moment instanceof Temporal.PlainDate;
    const zone = this.zoneOf(isDate || !zoneName ? this.productZone : zoneName);
    return { wall: Date.parse(isDate ? text : `${text}Z`), isDate, zone };
  }

  /** A name that is known goes before the feed's own definition, which is often out of date or covers only some years. */
  private zoneOf(name: string): Zone {
    if (!this.zones.has(name)) this.zones.set(name, namedZone(name) ?? this.definedZone(name));
    const zone = this.zones.get(name);
    if (!zone) throw new UnreadableEvent('has a time zone that is neither known nor defined in the feed');
    return zone;
  }

  private definedZone(name: string): Zone | undefined {
    const definition = this.definitions.find((zone) => zone.getFirstPropertyValue('tzid') === name);
    const rules = definition?.getAllSubcomponents().flatMap((part) => part.getAllProperties('rrule')) ?? [];
    const isYearly = rules.every((rule) => (rule.getFirstValue() as ICAL.Recur).freq === 'YEARLY');
    if (!definition || !isYearly) return undefined;
    const zone = new ICAL.Timezone(definition);
    return (wall) => wall - zone.utcOffset(floating(wall)) * 1000;
  }
}

/** An IANA name, also after a prefix such as `/mozilla.org/20050126_1/`, or a Windows name. */
function namedZone(name: string): Zone | undefined {
  const parts = name.trim().split('/');
  const windows = WINDOWS_TO_IANA_MAP.find(
    ({ windowsName, territory }) => windowsName === name && territory === '001',
  );
  const known = [windows?.iana[0], ...[3, 2, 1].map((length) => parts.slice(-length).join('/'))]
    .map((candidate) => TimeZone.safeParse(candidate).data)
    .find(Boolean);
  return known ? (wall) => plainOf(wall).toZonedDateTime(known).epochMilliseconds : undefined;
}

export function instantOf({ wall, zone }: FeedTime): number {
  return zone(wall);
}

export function plainOf(wall: number): Temporal.PlainDateTime {
  return Temporal.PlainDateTime.from(wallText(wall));
}

export function floating(wall: number): ICAL.Time {
  return ICAL.Time.fromDateTimeString(wallText(wall));
}

function wallText(wall: number): string {
  return new Date(wall).toISOString().slice(0, 19);
}
