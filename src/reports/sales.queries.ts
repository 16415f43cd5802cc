import { unprepared } from '../platform/index.js';
import type { SalesRow, TaxRow } from './reports.view.js';

type Sums = Omit<SalesRow, 'period' | 'product_id' | 'name' | 'sku'>;

const MONEY = ['net', 'tax', 'discounts', 'shipping', 'cancellation_fees', 'paid', 'refunded']
  .map((column) => `sum(${column})::bigint AS ${column}`)
  .join(', ');
const SUMS = `${MONEY}, sum(net + tax + shipping + cancellation_fees)::bigint AS total`;

/** Each period comes with the instant at which it starts, so PostgreSQL needs no time zone. */
export const salesByPeriod = unprepared<
  [from: Date, until: Date, periods: string[], starts: Date[]],
  Sums & { period: string }
>(`
  SELECT ($3::text[])[width_bucket(at, $4::timestamptz[])] AS period, currency,
    coalesce(sum(orders) FILTER (WHERE product_id IS NULL), 0) AS orders, ${SUMS}
  FROM sales_entries WHERE at >= $1 AND at < $2 GROUP BY 1, 2 ORDER BY 1, 2`);

/** A product has the name that it was last sold under in the period, which no later change touches. */
export const salesByProduct = unprepared<
  [from: Date, until: Date],
  Sums & { product_id: string | null; name: string | null; sku: string | null }
>(`
  SELECT product_id, (array_agg(name ORDER BY at DESC))[1] AS name, currency,
    (SELECT sku FROM products p WHERE p.id = product_id) AS sku,
    coalesce(sum(orders) FILTER (WHERE product_id IS NOT NULL), 0) AS orders, ${SUMS}
  FROM sales_entries WHERE at >= $1 AND at < $2 GROUP BY product_id, currency
  ORDER BY currency, product_id IS NULL, sum(net) DESC, 2, 1`);

export const taxesByRate = unprepared<[from: Date, until: Date], TaxRow>(`
  SELECT name, percent, currency, sum(base)::bigint AS base, sum(tax)::bigint AS tax
  FROM tax_entries WHERE at >= $1 AND at < $2 GROUP BY name, percent, currency ORDER BY currency, percent, name`);
