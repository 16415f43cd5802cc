import type { BookingRules } from './stay.js';
import type { CancellationPolicy } from './payment-terms.js';
import type { Tariff } from './tariff.js';
import { isHidden, type PricingStrategy, type ProductState, type ProductType } from './product-kinds.js';
import type { PropertyValues } from './property-rules.js';

/** A product as stock and prices see it, with what it inherits from its master filled in. */
export interface Part {
  readonly id: string;
  readonly name: string;
  readonly sku: string | null;
  readonly type: ProductType;
  readonly state: ProductState;
  readonly masterId: string | null;
  /** Units on hand. It is `Infinity` where the product sets no limit of its own: unmanaged, a pool, a bundle. */
  readonly stock: number;
  readonly rules: BookingRules;
  /** By currency. */
  readonly tariffs: Readonly<Record<string, Tariff | undefined>>;
  /** In the shop's own unit, and 0 if it has none. */
  readonly weight: number;
  /** How many go into one of its bundle. */
  readonly quantity: number;
  /** For a pool's item: a channel reads its nights, so the pool moves no claim onto it or off it. */
  readonly hasCalendar: boolean;
}

/** A rule for stays that arrive in a season. Dates count in days from 1970-01-01, and weekdays from 1 for Monday. */
export interface Restriction {
  readonly from: number | null;
  readonly until: number | null;
  readonly minUnits: number | null;
  readonly arrivalWeekdays: readonly number[] | null;
  readonly departureWeekdays: readonly number[] | null;
}

/** A product with all that is needed to decide whether it can be had, and for how much. */
export interface Sellable extends Part {
  readonly kind: 'single' | 'pool' | 'bundle';
  /** Whether it is booked for a period, rather than sold for good. */
  readonly isDated: boolean;
  readonly maxPerCart: number;
  readonly maxGuests: number;
  readonly restrictions: readonly Restriction[];
  readonly depositPercent: number | null;
  readonly cancellation: CancellationPolicy | null;
  readonly taxCategory: string;
  readonly requiresShipping: boolean;
  readonly strategy: PricingStrategy;
  readonly reassign: boolean;
  readonly properties: PropertyValues;
  /** A pool's items or a bundle's components, in their order. */
  readonly parts: readonly Part[];
}

/** Some products, as they stood at one instant of the database's clock. */
export interface ProductSnapshot {
  readonly now: number;
  readonly sellables: ReadonlyMap<string, Sellable>;
  /** Whether the shop has any fee, discount, shipping method or tax rate. */
  readonly shopHasTerms: boolean;
}

/** Whether claims can be made on it or through it. */
export function isClaimable({ type }: Part): boolean {
  return type !== 'variable' && type !== 'grouped' && type !== 'external';
}

/** Whether a pool or a bundle may use it. A variant can't be bought in any way until it has a master. */
export function isUsablePart({ type, state, masterId }: Part): boolean {
  return !isHidden(state) && (type !== 'variation' || masterId !== null);
}

export function restrictionsOn({ restrictions }: Sellable, arrivalDate: number): Restriction[] {
  return restrictions.filter(
    ({ from, until }) => arrivalDate >= (from ?? -Infinity) && arrivalDate < (until ?? Infinity),
  );
}

/** What its claims lie on: itself, or its items or components. */
export function itemsOf(sellable: Sellable): readonly Part[] {
  return sellable.kind === 'single' ? [sellable] : sellable.parts;
}

/** A booking bundle without its goods, which a channel's guest neither buys nor needs. */
export function withoutGoods(sellable: Sellable): Sellable {
  if (sellable.kind !== 'bundle') return sellable;
  return { ...sellable, parts: sellable.parts.filter(({ type }) => type === 'booking') };
}

/** For looking claims up by a product: a pool stands for its items, and anything else for itself. */
export function lookupIdsOf(sellable: Sellable): string[] {
  return (sellable.kind === 'pool' ? sellable.parts : [sellable]).map(({ id }) => id);
}
