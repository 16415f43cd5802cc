/**
 * A sold line is a grid, with a row for each of its quantity and a column for each night or hour. A charge is a
 * rectangle of it that was priced in one go. Cutting a line cuts its charges, so what goes takes its own money with it.
 */
import { roundHalfUp, spread } from '../arithmetic.js';
import { amountIn, type LineTotals, type Share } from '../breakdown.js';
import type { FeeRule } from '../fees/fee-rules.js';
import type { PurchaseLine } from '../purchase.js';
import { evenParts, type PricedLine, pricesOf, runsOf } from './unit-prices.js';

/** Half-open, and counted from 0. */
export type Span = readonly [from: number, until: number];

export interface Area {
  /** Null for the line's own price. A fee has one row, with a column for each time that it is charged. */
  readonly fee: FeeRule | null;
  readonly rows: Span;
  readonly columns: Span;
  /** Of each cell. */
  readonly price: number;
}

/** Orders store these as JSON, so a change needs a migration. */
export interface LineCharge extends Area {
  readonly discounts: readonly Share[];
  readonly taxes: readonly Share[];
}

export interface ChargedLine extends PurchaseLine, PricedLine {
  readonly totals: LineTotals;
  /** Null until it is amended. Until then its discounts and taxes lie on its cells in proportion to their prices. */
  readonly charges: readonly LineCharge[] | null;
}

export function cellsIn({ rows, columns }: Pick<Area, 'rows' | 'columns'>): number {
  return Math.max(0, rows[1] - rows[0]) * Math.max(0, columns[1] - columns[0]);
}

export function grossOf(area: Area): number {
  return area.price * cellsIn(area);
}

export function netOf(charge: LineCharge, pricesIncludeTax: boolean): number {
  return grossOf(charge) - amountIn(charge.discounts) - (pricesIncludeTax ? amountIn(charge.taxes) : 0);
}

/** These cells of a line, in an area for each run of equal prices. */
export function areasOf(line: PricedLine, rows: Span, [from, until]: Span): Area[] {
  let next = from;
  return runsOf(pricesOf(line).slice(from, until))
    .map(([count, price]): Area => ({ fee: null, rows, columns: [next, (next += count)], price }))
    .filter((area) => cellsIn(area) > 0);
}

export function chargesOf(line: ChargedLine, pricesIncludeTax: boolean): readonly LineCharge[] {
  if (line.charges) return line.charges;
  const own = areasOf(line, [0, line.quantity], [0, line.units]).map((area) => ({
    ...area,
    discounts: [] as Share[],
    taxes: [] as Share[],
  }));
  const netNow = (charge: LineCharge): bigint => BigInt(netOf(charge, pricesIncludeTax));
  const lay = (kind: 'discounts' | 'taxes', shares: readonly Share[]): void => {
    for (const { id, amount } of shares) {
      for (const [charge, share] of spread(BigInt(amount), own, netNow, netNow))
        charge[kind].push({ id, amount: Number(share) });
    }
  };
  lay('discounts', line.totals.discounts);
  lay('taxes', line.totals.ownTaxes);

  const fees = line.totals.fees.map(({ rule, amount, taxes }): LineCharge => ({
    fee: rule,
    rows: [0, 1],
    columns: [0, amount / rule.amount],
    price: rule.amount,
    discounts: [],
    taxes,
  }));
  return [...own, ...fees];
}

/** What is left of a charge within these rows and columns, with the columns counted from the first of them. */
export function cut(
  charge: LineCharge,
  rows: number,
  [from, until]: Span,
  pricesIncludeTax: boolean,
): LineCharge[] {
  const area: Area = {
    ...charge,
    rows: [charge.rows[0], Math.min(charge.rows[1], rows)],
    columns: [Math.max(charge.columns[0], from) - from, Math.min(charge.columns[1], until) - from],
  };
  if (cellsIn(area) === 0) return [];
  // Several shares, each rounded up, could otherwise take more out of a tiny price than is in it.
  let left = grossOf(area);
  const scaled = (shares: readonly Share[], isTakenOut: boolean): Share[] =>
    shares.map(({ id, amount }) => {
      const share = Math.min(
        left,
        Number(roundHalfUp(BigInt(amount) * BigInt(cellsIn(area)), BigInt(cellsIn(charge)))),
      );
      if (isTakenOut) left -= share;
      return { id, amount: share };
    });
  return [
    { ...area, discounts: scaled(charge.discounts, true), taxes: scaled(charge.taxes, pricesIncludeTax) },
  ];
}

export function joined(shares: readonly Share[]): Share[] {
  const amounts = new Map<string, number>();
  for (const { id, amount } of shares) amounts.set(id, (amounts.get(id) ?? 0) + amount);
  return [...amounts].map(([id, amount]) => ({ id, amount }));
}

export function lineTotalsOf(charges: readonly LineCharge[], pricesIncludeTax: boolean): LineTotals {
  const gross = (some: readonly LineCharge[]): number =>
    some.reduce((sum, charge) => sum + grossOf(charge), 0);
  const taxesOn = (some: readonly LineCharge[]): Share[] => joined(some.flatMap(({ taxes }) => taxes));
  const own = charges.filter(({ fee }) => !fee);
  const rules = new Map(charges.flatMap(({ fee }) => (fee ? [[fee.id, fee] as const] : [])));
  const discounts = joined(own.flatMap((charge) => charge.discounts));
  const [discount, tax] = [amountIn(discounts), amountIn(taxesOn(charges))];
  return {
    subtotal: gross(own),
    fees: [...rules.values()].map((rule) => {
      const some = charges.filter(({ fee }) => fee?.id === rule.id);
      return { rule, amount: gross(some), taxes: taxesOn(some) };
    }),
    discount,
    discounts,
    tax,
    taxes: taxesOn(charges),
    ownTaxes: taxesOn(own),
    total: gross(charges) - discount + (pricesIncludeTax ? 0 : tax),
  };
}

/** What each of a line's nights or hours earns: after discounts, and with neither tax nor fees. */
export function netByUnit(line: ChargedLine, pricesIncludeTax: boolean): number[] {
  const nets = Array<number>(line.units).fill(0);
  for (const charge of chargesOf(line, pricesIncludeTax)) {
    if (charge.fee) continue;
    const [from, until] = charge.columns;
    for (const [index, part] of evenParts(netOf(charge, pricesIncludeTax), until - from).entries())
      nets[from + index] = (nets[from + index] ?? 0) + part;
  }
  return nets;
}
