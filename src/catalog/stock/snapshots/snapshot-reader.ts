import { Injectable } from '@nestjs/common';
import { type Actor, Database, PlatformSettings, Problem } from '../../../platform/index.js';
import type { Part, ProductSnapshot, Sellable } from '../../rules/sellable.js';
import type { Rate, Tariff } from '../../rules/tariff.js';
import { STANDARD } from '../../rules/tax-category.js';
import { readSellables, type SellableRow } from './sellables.queries.js';
import { isVisibleTo } from './visibility.js';

/** Reads products for planning. To change their claims, get them from `StockService.lock` instead. */
@Injectable()
export class SnapshotReader {
  constructor(
    private readonly db: Database,
    private readonly settings: PlatformSettings,
  ) {}

  /** Products that don't exist are left out. */
  async read(ids: readonly string[]): Promise<ProductSnapshot> {
    const rows = await this.db.query(readSellables, [...new Set(ids)]);
    const found = new Map<string, { row: SellableRow; own: Part; parts: Part[] }>();
    for (const row of rows) {
      if (row.id === null) continue;
      const part = this.partOf(row.id, row);
      if (row.ownerId === null) found.set(row.id, { row, own: part, parts: [] });
      else found.get(row.ownerId)?.parts.push(part);
    }
    const sellables = new Map(
      [...found].map(([id, { row, own, parts }]) => [id, sellableOf(row, own, parts)]),
    );
    return { now: Number(rows[0]?.now), sellables, shopHasTerms: rows[0]?.shopHasTerms ?? false };
  }

  private partOf(id: string, row: SellableRow): Part {
    const { name, sku, type, state, masterId, quantity, hasCalendar, desk } = row;
    const rules: Part['rules'] = {
      unit: row.unit ?? 'day',
      timeZone: row.timeZone ?? desk?.times?.[2] ?? this.settings.SHOP_TIME_ZONE,
      minUnits: row.minUnits ?? 1,
      maxUnits: row.maxUnits ?? Infinity,
      bufferMinutes: row.bufferMinutes ?? 0,
      leadMinutes: row.leadMinutes ?? 0,
      checkTimes: desk?.times ? [desk.times[0], desk.times[1]] : null,
      openingHours: desk?.openingHours ?? null,
      slotMinutes: desk?.slotMinutes ?? null,
      horizonDays: desk?.horizonDays ?? Infinity,
    };
    return {
      id,
      name,
      sku,
      type,
      state,
      masterId,
      quantity,
      hasCalendar,
      rules,
      stock: row.stock ?? Infinity,
      tariffs: tariffsOf(row),
      weight: row.weight ?? 0,
    };
  }
}

function sellableOf(row: SellableRow, own: Part, parts: Part[]): Sellable {
  const kind = own.type === 'pool' ? 'pool' : parts.length > 0 ? 'bundle' : 'single';
  const hasBookings = parts.some(({ type }) => type === 'booking');
  const isDated = own.type === 'booking' || (kind === 'pool' && hasBookings);
  // A pool is taken for one of bookings until it has goods in it.
  const isGoods = !isDated && (kind !== 'pool' || parts.length > 0);
  return {
    ...own,
    kind,
    parts,
    stock: kind === 'single' ? own.stock : Infinity,
    weight: row.weight ?? weightOfParts(kind, parts),
    isDated,
    maxPerCart: row.maxPerCart ?? Infinity,
    maxGuests: row.maxGuests ?? Infinity,
    restrictions: row.desk?.restrictions ?? [],
    depositPercent: row.desk?.depositPercent ?? null,
    cancellation: row.desk?.cancellation ?? null,
    taxCategory: row.taxCategory ?? STANDARD,
    requiresShipping: row.requiresShipping ?? isGoods,
    strategy: row.strategy ?? 'lowest',
    reassign: row.reassign,
    properties: row.properties ?? {},
  };
}

/** A bundle weighs what its components do, and a pool what its heaviest item does. */
function weightOfParts(kind: Sellable['kind'], parts: readonly Part[]): number {
  return parts.reduce(
    (total, { weight, quantity }) => (kind === 'pool' ? Math.max(total, weight) : total + weight * quantity),
    0,
  );
}

function tariffsOf({ prices, rates }: SellableRow): Record<string, Tariff> {
  const tariffs: Record<string, Tariff & { rates: Rate[] }> = {};
  for (const [currency, price, regularPrice] of prices ?? []) {
    tariffs[currency] = { base: { price, regularPrice }, rates: [] };
  }
  for (const [currency, amount, from, until, weekdays] of rates ?? []) {
    (tariffs[currency] ??= { base: null, rates: [] }).rates.push({ from, until, weekdays, amount });
  }
  return tariffs;
}

/** To anyone but staff, a hidden product answers exactly as one that doesn't exist. */
export function visibleSellable(snapshot: ProductSnapshot, id: string, actor: Actor | null): Sellable {
  const sellable = requireSellable(snapshot, id);
  if (!isVisibleTo(actor, sellable.state)) throw noSuchProduct(id);
  return sellable;
}

export function requireSellable({ sellables }: ProductSnapshot, id: string): Sellable {
  const sellable = sellables.get(id);
  if (!sellable) throw noSuchProduct(id);
  return sellable;
}

export function requireBookable(snapshot: ProductSnapshot, id: string): Sellable {
  const sellable = requireSellable(snapshot, id);
  if (sellable.type === 'booking' || sellable.type === 'pool') return sellable;
  throw new Problem(
    'not_bookable',
    `${sellable.name} is of type ${sellable.type}, not a booking or a pool.`,
  ).at('id');
}

export function noSuchProduct(id: string): Problem {
  return new Problem('product_not_found', `There is no product ${id}.`);
}
