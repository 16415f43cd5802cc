import { z } from 'zod';
import { ReasonView, reasonView, UnitCount, unitCount } from '../../catalog/index.js';
import { iso, Timestamp } from '../../platform/index.js';
import { LineTotalsView, lineTotalsView, TotalsView, totalsView } from '../totals.view.js';
import type { TotalledQuote, TotalledSlot } from './quote-totals.js';

const Total = z.int().nullable().describe('Null if it is not available');
const NO_TOTALS = {
  subtotal: null,
  fee_total: null,
  discount_total: null,
  shipping_total: null,
  tax_total: null,
  total: null,
};

export const QuoteView = z
  .object({
    available: z.boolean(),
    reason: ReasonView,
    currency: z.string(),
    units: z.int().describe('Days or hours'),
    lines: z.array(z.object({ quantity: z.int(), price: z.int(), ...LineTotalsView.shape })),
    ...TotalsView.shape,
    subtotal: Total,
    fee_total: Total,
    discount_total: Total,
    shipping_total: Total,
    tax_total: Total,
    total: Total,
  })
  .meta({ id: 'Quote' });
export type QuoteView = z.output<typeof QuoteView>;

export function quoteView({ currency, units, lines, totals, refusal }: TotalledQuote): QuoteView {
  return {
    available: refusal === null,
    reason: reasonView(refusal),
    currency,
    units,
    lines: lines.map((line) => ({ quantity: line.quantity, price: line.price, ...lineTotalsView(line) })),
    ...totalsView(totals),
    ...(refusal && NO_TOTALS),
  };
}

export const SlotsView = z.object({
  data: z.array(
    z.object({
      from: Timestamp,
      until: Timestamp,
      available: UnitCount.describe('The most that a cart could take. Null if unlimited'),
      total: z.int().describe('What the quantity costs, as in a quote'),
    }),
  ),
});
export type SlotsView = z.output<typeof SlotsView>;

export function slotsView(slots: readonly TotalledSlot[]): SlotsView {
  return {
    data: slots.map(({ from, until, available, quote }) => ({
      from: iso(from),
      until: iso(until),
      available: unitCount(available),
      total: quote.totals.total,
    })),
  };
}
