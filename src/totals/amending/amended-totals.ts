import {
  amountIn,
  type Breakdown,
  type LineTotals,
  type Share,
  type TaxTotal,
  type Totals,
} from '../breakdown.js';
import { isFeeOf, timesCharged } from '../fees/fee-rules.js';
import type { PurchaseLine } from '../purchase.js';
import { PLAIN } from '../totals.js';
import { type Addition, charge } from './additions.js';
import {
  type Area,
  areasOf,
  cellsIn,
  type ChargedLine,
  chargesOf,
  cut,
  joined,
  type LineCharge,
  lineTotalsOf,
  netOf,
} from './charges.js';
import type { AmendingTerms } from './order-terms.js';
import type { PricedLine } from './unit-prices.js';

/** A line as it will be, and what it comes from. */
export interface AmendedLine<Line> {
  /** The nights or hours that it keeps must be at their old prices, unless it `isRepriced`. */
  readonly line: Line;
  /** Null if all of it is new. */
  readonly before: ChargedLine | null;
  /** Which of the old nights or hours its first one is. It is negative if the line starts earlier. */
  readonly shift: number;
  readonly isRepriced: boolean;
  /** If it is new: the line that it replaces or has further units of, whose percentages it needn't earn again. */
  readonly origin?: Pick<ChargedLine, 'totals'>;
}

/** What an order costs once it has these lines. What stays keeps its money, and only what is new is priced. */
export function amendedTotals<Line extends PurchaseLine & PricedLine>(
  order: { readonly lines: readonly ChargedLine[]; readonly totals: Totals },
  amended: readonly AmendedLine<Line>[],
  terms: AmendingTerms,
): Breakdown<Line & { charges: LineCharge[] }> {
  const { pricesIncludeTax } = order.totals;
  const plans = amended.map((line) => planOf(line, terms, pricesIncludeTax));
  const added = charge(plans, terms, order.totals);
  const lines = plans.map((plan) => {
    const charges = [...plan.kept, ...added.chargesOf(plan)];
    return { ...plan.line, charges, totals: lineTotalsOf(charges, pricesIncludeTax) };
  });

  const before = order.lines.flatMap((line) => chargesOf(line, pricesIncludeTax));
  const taxes = taxesAfter(
    order.totals,
    added.taxes,
    before,
    lines.flatMap(({ charges }) => charges),
  );
  return {
    lines,
    totals: summed(
      order.totals,
      lines.map(({ totals }) => totals),
      taxes,
    ),
  };
}

function planOf<Line extends PurchaseLine & PricedLine>(
  { line, before, shift, isRepriced, origin }: AmendedLine<Line>,
  terms: AmendingTerms,
  pricesIncludeTax: boolean,
): Addition & { line: Line; kept: LineCharge[] } {
  const product = terms.products.get(line.productId) ?? PLAIN;
  const old = before ? chargesOf(before, pricesIncludeTax) : [];
  const staying = old.flatMap((it) =>
    it.fee
      ? cut(it, 1, [0, timesCharged(it.fee, line)], pricesIncludeTax)
      : cut(it, line.quantity, [shift, shift + line.units], pricesIncludeTax),
  );
  const fees = terms.fees
    .filter((fee) => isFeeOf({ line, product }, fee))
    .map((today): Area => {
      const fee = old.find((it) => it.fee?.id === today.id)?.fee ?? today;
      return {
        fee,
        rows: [0, 1],
        columns: [before ? timesCharged(fee, before) : 0, timesCharged(fee, line)],
        price: today.amount,
      };
    })
    .filter((area) => area.price > 0 && cellsIn(area) > 0);

  const isPercentage = ({ id }: Share): boolean => terms.percentages.some((it) => it.id === id);
  return {
    line,
    product,
    kept: staying.filter(({ fee }) => fee !== null || !isRepriced),
    areas: [...newAreas(line, isRepriced ? null : before, shift), ...fees],
    percentages: before
      ? before.totals.discounts.map(({ id }) => id)
      : percentagesFor(line, origin?.totals.discounts ?? [], terms),
    amountsOff: isRepriced
      ? joined(staying.flatMap(({ discounts }) => discounts)).filter((it) => !isPercentage(it))
      : [],
  };
}

/** The earlier and the later nights of the units that stay, and every night of the further ones. */
function newAreas(line: PurchaseLine & PricedLine, before: ChargedLine | null, shift: number): Area[] {
  const kept = Math.min(line.quantity, before?.quantity ?? 0);
  const within = (column: number): number => Math.min(Math.max(column, 0), line.units);
  return [
    ...areasOf(line, [0, kept], [0, within(-shift)]),
    ...areasOf(line, [0, kept], [within((before?.units ?? 0) - shift), line.units]),
    ...areasOf(line, [kept, line.quantity], [0, line.units]),
  ];
}

function percentagesFor(
  { productId, units }: PurchaseLine,
  earned: readonly Share[],
  { percentages }: AmendingTerms,
): string[] {
  return percentages
    .filter(({ productIds }) => productIds?.includes(productId) ?? true)
    .filter(({ id, minUnits }) => units >= (minUnits ?? 1) || earned.some((share) => share.id === id))
    .map(({ id }) => id);
}

/** Each rate changes by as much as the charges that it is on, which leaves the tax on shipping as it was. */
function taxesAfter(
  { taxes, pricesIncludeTax }: Totals,
  added: readonly TaxTotal[],
  before: readonly LineCharge[],
  after: readonly LineCharge[],
): TaxTotal[] {
  const fresh = added
    .filter(({ id }) => !taxes.some((tax) => tax.id === id))
    .map((tax) => ({ ...tax, base: 0, amount: 0 }));
  return [...taxes, ...fresh].flatMap((tax) => {
    const isTaxed = (it: LineCharge): boolean => it.taxes.some(({ id }) => id === tax.id);
    const change = (of: (it: LineCharge) => number): number =>
      sumOf(after.filter(isTaxed), of) - sumOf(before.filter(isTaxed), of);
    const base = tax.base + change((it) => netOf(it, pricesIncludeTax));
    const amount = tax.amount + change((it) => shareOf(it.taxes, tax.id));
    return !after.some(isTaxed) && base === 0 && amount === 0 ? [] : { ...tax, base, amount };
  });
}

function summed(before: Totals, lines: readonly LineTotals[], taxes: readonly TaxTotal[]): Totals {
  return {
    ...before,
    subtotal: sumOf(lines, ({ subtotal }) => subtotal),
    feeTotal: sumOf(lines, ({ fees }) => amountIn(fees)),
    discountTotal: sumOf(lines, ({ discount }) => discount),
    taxTotal: amountIn(taxes),
    taxes,
    discounts: before.discounts.map((it) => ({
      ...it,
      amount: sumOf(lines, ({ discounts }) => shareOf(discounts, it.id)),
    })),
    total:
      sumOf(lines, ({ total }) => total) +
      before.shippingTotal +
      (before.pricesIncludeTax ? 0 : before.shippingTax),
  };
}

function sumOf<Part>(parts: readonly Part[], of: (part: Part) => number): number {
  return parts.reduce((sum, part) => sum + of(part), 0);
}

function shareOf(shares: readonly Share[], id: string): number {
  return amountIn(shares.filter((share) => share.id === id));
}
