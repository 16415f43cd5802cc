import { arrayOf, epochMs, statement } from '../../../platform/index.js';
import type { OpeningHours } from '../../rules/opening-hours.js';
import type { CancellationPolicy } from '../../rules/payment-terms.js';
import type { BookingUnit, PricingStrategy, ProductState, ProductType } from '../../rules/product-kinds.js';
import type { PropertyValues } from '../../rules/property-rules.js';
import type { Restriction } from '../../rules/sellable.js';

const PARTS = `product_relations WHERE product_id = ANY(${arrayOf('uuid', '$1')}) AND type IN ('single', 'bundle')`;

/** For statements that run anyway, so that a shop with no terms of sale spends none on finding that out. */
export const SHOP_HAS_TERMS = '(SELECT exist FROM terms_of_sale)';

const SHOP_HAS_CONFLICTS = `EXISTS (
  SELECT FROM calendar_stays WHERE NOT is_claimed AND conflict_since IS NOT NULL AND ends_at > now())`;

/** One statement, in id order, so that no two transactions can wait for each other. */
export const lockWithParts = statement<[ids: string[]], { id: string; shopHasConflicts: boolean }>(`
  SELECT id, ${SHOP_HAS_CONFLICTS} AS "shopHasConflicts" FROM products WHERE id = ANY(${arrayOf('uuid', '$1')} || ARRAY(SELECT related_id FROM ${PARTS}))
  ORDER BY id FOR NO KEY UPDATE`);

interface DeskRules {
  times: [checkIn: string, checkOut: string, timeZone: string | null] | null;
  openingHours: OpeningHours | null;
  slotMinutes: number | null;
  horizonDays: number | null;
  depositPercent: number | null;
  cancellation: CancellationPolicy | null;
  restrictions: Restriction[] | null;
}

/** A room that has no check-in and check-out times goes by those of its first pool that has. */
const TIMES = `CASE WHEN p.booking_check_in IS NOT NULL THEN json_build_array(p.booking_check_in, p.booking_check_out, p.booking_time_zone)
  WHEN p.booking_unit IS DISTINCT FROM 'hour' THEN (
    SELECT json_build_array(pool.booking_check_in, pool.booking_check_out, pool.booking_time_zone)
    FROM product_relations item JOIN products pool ON pool.id = item.product_id
    WHERE item.related_id = p.id AND item.type = 'single' AND pool.booking_check_in IS NOT NULL ORDER BY item.seq LIMIT 1) END`;

/** SQL for the `StoredTiming` of the product with this id. */
export function timingOf(id: string): string {
  return `(SELECT json_build_object('unit', coalesce(p.booking_unit, 'day'), 'timeZone', coalesce(p.booking_time_zone, ${TIMES}->>2))
    FROM products p WHERE p.id = ${id})`;
}

const DESK_RULES = `json_build_object('times', ${TIMES},
  'openingHours', p.booking_opening_hours, 'slotMinutes', p.booking_slot_minutes, 'horizonDays', p.booking_horizon_days,
  'depositPercent', p.booking_deposit_percent, 'cancellation', p.booking_cancellation,
  'restrictions', (SELECT json_agg(json_build_object('from', from_date - DATE '1970-01-01', 'until', until_date - DATE '1970-01-01',
      'minUnits', min_units, 'arrivalWeekdays', arrival_weekdays, 'departureWeekdays', departure_weekdays) ORDER BY seq)
    FROM restrictions WHERE product_id = p.id))`;

export interface SellableRow {
  now: number;
  shopHasTerms: boolean;
  /** The pool or bundle that this row is a part of. Null in a product's own row. */
  ownerId: string | null;
  /** Null in the one row that comes back when no product was found. */
  id: string | null;
  name: string;
  sku: string | null;
  type: ProductType;
  state: ProductState;
  masterId: string | null;
  stock: number | null;
  quantity: number;
  maxPerCart: number | null;
  maxGuests: number | null;
  weight: number | null;
  taxCategory: string | null;
  requiresShipping: boolean | null;
  strategy: PricingStrategy | null;
  reassign: boolean;
  hasCalendar: boolean;
  /** With its master's. Null for a part. */
  properties: PropertyValues | null;
  unit: BookingUnit | null;
  timeZone: string | null;
  minUnits: number | null;
  maxUnits: number | null;
  bufferMinutes: number | null;
  leadMinutes: number | null;
  /** Null for a part, which goes by the rules of its pool or bundle, and for goods. */
  desk: DeskRules | null;
  /** A variant's own come after its master's, and so replace them. */
  prices: [currency: string, current: number, regular: number][] | null;
  rates:
    | [
        currency: string,
        amount: number,
        from: number | null,
        until: number | null,
        weekdays: number[] | null,
      ][]
    | null;
}

/** The products' own rows, then their parts in order. */
export const readSellables = statement<[ids: string[]], SellableRow>(`
  WITH clock AS MATERIALIZED (SELECT date_trunc('milliseconds', clock_timestamp()) AS now),
  wanted (owner_id, id, quantity, sort_order, seq) AS (
    SELECT NULL::uuid, id, 1, NULL::int, NULL::bigint FROM unnest(${arrayOf('uuid', '$1')}) AS id
    UNION ALL
    SELECT product_id, related_id, quantity, sort_order, seq FROM ${PARTS})
  SELECT ${epochMs('clock.now')} AS now, ${SHOP_HAS_TERMS} AS "shopHasTerms",
    w.owner_id AS "ownerId", p.id, coalesce(p.name, m.name, p.sku, '') AS name, p.sku, p.type,
    effective_state(p.state, m.state) AS state, p.master_id AS "masterId",
    CASE WHEN p.manage_stock THEN p.stock END AS stock, w.quantity,
    coalesce(p.max_per_cart, m.max_per_cart) AS "maxPerCart", p.pricing_strategy AS strategy, p.reassign,
    w.owner_id IS NOT NULL AND p.id IN (SELECT product_id FROM calendars) AS "hasCalendar",
    p.booking_max_guests AS "maxGuests", coalesce(p.weight, m.weight) AS weight,
    coalesce(p.tax_category, m.tax_category) AS "taxCategory",
    coalesce(p.requires_shipping, m.requires_shipping) AS "requiresShipping",
    CASE WHEN w.owner_id IS NULL THEN coalesce(m.properties, '{}') || p.properties END AS properties,
    p.booking_unit AS unit, p.booking_time_zone AS "timeZone",
    p.booking_min_units AS "minUnits", p.booking_max_units AS "maxUnits",
    p.booking_buffer_minutes AS "bufferMinutes", p.booking_lead_minutes AS "leadMinutes",
    CASE WHEN w.owner_id IS NULL AND p.type IN ('booking', 'pool') THEN ${DESK_RULES} END AS desk,
    (SELECT json_agg(json_build_array(currency, price_at(price, clock.now), regular) ORDER BY product_id = p.id)
      FROM product_prices price, LATERAL (SELECT coalesce(unit_amount, (with_inherited(price)).unit_amount) AS regular) own
      WHERE product_id = ANY(ARRAY[p.id, p.master_id]) AND regular IS NOT NULL) AS prices,
    CASE WHEN p.type IN ('booking', 'pool') THEN
      (SELECT json_agg(json_build_array(currency, unit_amount,
          from_date - DATE '1970-01-01', until_date - DATE '1970-01-01', weekdays) ORDER BY priority DESC, seq DESC)
        FROM seasonal_rates WHERE product_id = p.id) END AS rates
  FROM clock
  LEFT JOIN (wanted w JOIN products p ON p.id = w.id LEFT JOIN products m ON m.id = p.master_id) ON true
  ORDER BY w.sort_order NULLS FIRST, w.seq`);
