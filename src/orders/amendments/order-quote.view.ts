import { z } from 'zod';
import {
  ChargedMethodView,
  chargedMethodView,
  LineTotalsView,
  lineTotalsView,
  shippingChoices,
  TotalsView,
  totalsView,
} from '../../totals/index.js';
import type { StaffSale } from './staff-orders.service.js';

export const OrderQuoteView = z
  .object({
    currency: z.string(),
    lines: z.array(
      z.object({
        name: z.string(),
        quantity: z.int(),
        units: z.int(),
        price: z.int(),
        ...LineTotalsView.shape,
      }),
    ),
    ...TotalsView.shape,
    shipping_methods: z.array(ChargedMethodView).describe('Those that fit, cheapest first'),
  })
  .meta({ id: 'OrderQuote' });
export type OrderQuoteView = z.output<typeof OrderQuoteView>;

export function orderQuoteView(sale: StaffSale): OrderQuoteView {
  return {
    currency: sale.currency,
    lines: sale.lines.map((line) => ({
      name: line.name,
      quantity: line.quantity,
      units: line.units,
      price: line.price,
      ...lineTotalsView(line),
    })),
    ...totalsView(sale.totals),
    shipping_methods: shippingChoices(sale, sale.terms).map(chargedMethodView),
  };
}
