/** Reads an amendment's changes against the order, and refuses those that make no sense. Nothing here touches the database. */
import { Temporal } from 'temporal-polyfill';
import { MAX_LINES } from '../../cart/index.js';
import {
  type Claim,
  dateAt,
  hasBegun,
  isByDate,
  type ProductSnapshot,
  requireItemOf,
  type Sellable,
  type Stay,
  stayBegun,
  stayOf,
  staysIn,
} from '../../catalog/index.js';
import { invalid, type Moment, momentOf, Problem } from '../../platform/index.js';
import { type Order, type OrderLine, shippedUnits } from '../order.js';
import type { ChangeDto } from './amendments.dto.js';
import type { NewLine } from './new-lines.js';
import { blaming } from './staff-input.js';

/** What becomes of one of the order's lines. */
export interface LinePlan {
  readonly line: OrderLine;
  readonly change: ChangeDto;
  readonly entry: string;
  /** How many of its units stay. */
  readonly kept: number;
  /** Null if it keeps its period. */
  readonly rebooking: { readonly sellable: Sellable; readonly stay: Stay } | null;
  /** Its further units, or what takes its place. */
  readonly addition: NewLine | null;
}

export interface AmendmentPlan {
  /** One for each line, in their order. */
  readonly lines: readonly LinePlan[];
  readonly additions: readonly NewLine[];
}

interface Standing {
  readonly order: Order;
  readonly snapshot: ProductSnapshot;
  readonly claims: readonly Claim[];
}

export function planOf(changes: readonly ChangeDto[], standing: Standing): AmendmentPlan {
  const { order } = standing;
  const planned = new Map<OrderLine, LinePlan>();
  const additions: NewLine[] = [];
  for (const [index, change] of changes.entries()) {
    const entry = `changes.${index}`;
    blaming(entry, () => {
      if (!change.item_id) return additions.push(additionOf(change, entry));
      const line = order.lines.find(({ id }) => id === change.item_id);
      if (!line) throw invalid('item_id', "must be the id of one of the order's items");
      if (planned.has(line)) throw invalid('item_id', 'must not be that of an earlier change');
      return planned.set(line, linePlanOf(line, change, entry, standing));
    });
  }

  const lines = order.lines.map(
    (line) =>
      planned.get(line) ?? {
        line,
        change: {},
        entry: 'changes',
        kept: line.quantity,
        rebooking: null,
        addition: null,
      },
  );
  const count = additions.length + lines.filter(({ kept, addition }) => kept > 0 || addition).length;
  if (count === 0) throw invalid('changes', 'would leave the order empty. Cancel it instead');
  if (count > MAX_LINES)
    throw new Problem('cart_too_large', `An order has at most ${MAX_LINES} lines.`).at('changes');
  return { lines, additions };
}

function additionOf({ product_id, quantity = 1, guests = 1, ...change }: ChangeDto, entry: string): NewLine {
  if (!product_id) throw invalid('product_id', 'is required to add a line. To change one, give its item_id');
  if (quantity === 0) throw invalid('quantity', 'must be at least 1 for a new line');
  return { ...change, product_id, quantity, guests, entry };
}

function linePlanOf(line: OrderLine, change: ChangeDto, entry: string, standing: Standing): LinePlan {
  const { order, snapshot, claims } = standing;
  const { quantity = line.quantity, product_id: productId = line.productId } = change;
  const plan = { line, change, entry, kept: 0, rebooking: null, addition: null };
  if (quantity === 0) return plan;

  const sellable = snapshot.sellables.get(line.productId);
  const { from, until } = datesAfter(line, change, sellable, snapshot.now);
  const { guests = line.guests, parameters = line.parameters } = change;
  const wanted = { ...change, entry, product_id: productId, quantity, guests, parameters, from, until };
  if (productId !== line.productId) {
    const stays = staysIn(claims.filter(({ lineId, until: end }) => lineId === line.id && end));
    if (stays.some((stay) => hasBegun(stay, snapshot.now))) throw stayBegun(line.name);
    // Parcels name their lines, so one that has been shipped can't become another product.
    return { ...plan, addition: { ...wanted, id: shippedUnits(order, line) > 0 ? undefined : line.id } };
  }

  if (line.from === null) {
    const field = (['from', 'until', 'single_item_id'] as const).find((name) => change[name]);
    if (field) throw invalid(field, `can't be changed on ${line.name}, which isn't booked by date`);
  }
  if (change.single_item_id) requireItemOf(sellable, change.single_item_id, 'single_item_id');
  const further = quantity - line.quantity;
  return {
    ...plan,
    kept: Math.min(quantity, line.quantity),
    rebooking:
      (change.from ?? change.until) && from && until ? rebookingOf(line, sellable, from, until) : null,
    addition: further > 0 ? { ...wanted, quantity: further } : null,
  };
}

/** A line that was booked by date gives its dates, so that another product can apply its own times. */
function datesAfter(
  { from, until }: OrderLine,
  change: ChangeDto,
  sellable: Sellable | undefined,
  now: number,
): { from?: Moment; until?: Moment } {
  if (from === null || until === null) return change;
  const rules = sellable?.rules;
  const momentAt = (instant: number): Moment =>
    rules && isByDate(rules, { from, until }) ? dateAt(instant, rules.timeZone) : momentOf(instant);
  // A guest who has arrived, at whatever time, isn't moved by the date of that day.
  const isArrival =
    rules &&
    from <= now &&
    change.from instanceof Temporal.PlainDate &&
    change.from.equals(dateAt(from, rules.timeZone));
  return {
    from: change.from && !isArrival ? change.from : momentAt(from),
    until: change.until ?? momentAt(until),
  };
}

function rebookingOf(
  line: OrderLine,
  sellable: Sellable | undefined,
  from: Moment,
  until: Moment,
): LinePlan['rebooking'] {
  if (!sellable?.isDated) {
    throw new Problem('product_unavailable', `${line.name} can no longer be booked.`, {
      product_id: line.productId,
    });
  }
  const stay = stayOf(sellable.rules, from, until);
  return stay.from === line.from && stay.until === line.until ? null : { sellable, stay };
}
