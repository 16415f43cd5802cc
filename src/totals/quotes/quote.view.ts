import { z } from 'zod';
import { ReasonView, reasonView } from '../../catalog/index.js';
import { LineTotalsView, lineTotalsView, TotalsView, totalsView } from '../totals.view.js';
import type { TotalledQuote } from './quote-totals.js';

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
