import { MINUTE } from '../../platform/index.js';
import type { Stay } from './stay.js';
import { freeUnits, type Load } from './free-units.js';
import { isUsablePart, type Sellable, type Part } from './sellable.js';
import { overlaps, type Period } from './period.js';

/** What a request would ask of one product. */
export interface Need {
  readonly part: Part;
  readonly period: Period;
  /** The period and its buffer. */
  readonly busy: Period;
}

export interface PartAvailability extends Need {
  readonly load: Load;
  readonly free: number;
}

/** How things stand for one sellable and one period. All that follows from it is pure. */
export interface AvailabilitySnapshot {
  readonly sellable: Sellable;
  /** Null for goods, which are wanted from now on for good. */
  readonly stay: Stay | null;
  readonly now: number;
  /** For a pool or a bundle, this only tells of its own blackouts. */
  readonly own: PartAvailability;
  readonly parts: readonly PartAvailability[];
}

/** The sellable's own need comes first. A pool skips its hidden items, and a bundle finds none of a hidden component. */
export function needsOf(sellable: Sellable, stay: Stay | null, now: number): [Need, ...Need[]] {
  const need = (part: Part, period: Period | null, bufferMinutes: number): Need =>
    period
      ? { part, period, busy: { from: period.from, until: period.until + bufferMinutes * MINUTE } }
      : { part, period: { from: now, until: Infinity }, busy: { from: now, until: Infinity } };

  const buffer = stay?.bufferMinutes ?? 0;
  const parts =
    sellable.kind === 'pool'
      ? sellable.parts.filter(isUsablePart).map((item) => need(item, stay, buffer))
      : sellable.parts.map((part) => {
          // The breakfast in a weekend package is sold; only the room comes back.
          const isSold = sellable.isDated && part.type !== 'booking';
          return need(
            isUsablePart(part) ? part : { ...part, stock: 0 },
            isSold ? null : stay,
            Math.max(buffer, part.rules.bufferMinutes),
          );
        });
  return [need(sellable, stay, buffer), ...parts];
}

export function availabilityOf({ part, period, busy }: Need, taken?: Omit<Load, 'stock'>): PartAvailability {
  const load = { stock: part.stock, claims: taken?.claims ?? [], closures: taken?.closures ?? [] };
  return { part, period, busy, load, free: freeUnits(load, busy) };
}

/** For a booking that has no dates yet: only the stock on hand limits it. */
export function undatedAvailability(sellable: Sellable, now: number): AvailabilitySnapshot {
  const [own, ...parts] = needsOf(sellable, null, now);
  return {
    sellable,
    stay: null,
    now,
    own: availabilityOf(own),
    parts: parts.map((need) => availabilityOf(need)),
  };
}

/** The same for a stay that lies within the one which was read. */
export function narrowedTo(read: AvailabilitySnapshot, stay: Stay): AvailabilitySnapshot {
  const [own, ...parts] = needsOf(read.sellable, stay, read.now);
  return {
    ...read,
    stay,
    own: within(own, read.own),
    parts: parts.map((need, index) => within(need, read.parts[index])),
  };
}

function within(need: Need, read: PartAvailability | undefined): PartAvailability {
  const isInTheWay = (period: Period): boolean => overlaps(period, need.busy);
  const { claims = [], closures = [] } = read?.load ?? {};
  return availabilityOf(need, { claims: claims.filter(isInTheWay), closures: closures.filter(isInTheWay) });
}
