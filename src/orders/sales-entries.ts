/** The journal that reports add up. Each step of an order adds what it changed, so a past month never does. */
import type { Order } from './order.js';
import { isSold } from './order-transitions.js';

type SoldOrder = Omit<Order, 'number'>;
type Figures = Record<string, number>;

/** What a row is about, and its sums. Both go by the names of the journal's columns. */
interface Entry {
  readonly key: Record<string, string | number | null>;
  readonly name: string | null;
  readonly figures: Figures;
}

/** The rows for a step, as JSON for the two tables. A new order has no `before`. */
export function journalOf(before: SoldOrder | null, after: SoldOrder): [sales: string, taxes: string] {
  const rowsOf = (entriesOf: (order: SoldOrder) => Entry[]): string =>
    JSON.stringify(difference(entriesOf(after), before ? entriesOf(before) : []));
  return [rowsOf(salesOf), rowsOf(taxesOf)];
}

function salesOf(order: SoldOrder): Entry[] {
  const { currency, paidCurrency, paid, refunded, cancellationFee, totals, lines } = order;
  const whole = (of: string, figures: Figures): Entry => ({
    key: { currency: of, product_id: null },
    name: null,
    figures,
  });
  const money = whole(paidCurrency ?? currency, { paid, refunded });
  if (!isSold(order)) return [money, whole(currency, { cancellation_fees: cancellationFee })];

  const { shippingTotal, shippingTax, pricesIncludeTax } = totals;
  return [
    money,
    whole(currency, {
      orders: 1,
      tax: shippingTax,
      shipping: shippingTotal - (pricesIncludeTax ? shippingTax : 0),
    }),
    ...lines.map((line, index) => {
      const { total, tax, discount } = line.totals;
      const isFirst = lines.findIndex(({ productId }) => productId === line.productId) === index;
      const figures = { orders: Number(isFirst), net: total - tax, tax, discounts: discount };
      return { key: { currency, product_id: line.productId }, name: line.name, figures };
    }),
  ];
}

function taxesOf(order: SoldOrder): Entry[] {
  return (isSold(order) ? order.totals.taxes : []).map(({ name, percent, base, amount }) => ({
    key: { currency: order.currency, name, percent },
    name,
    figures: { base, tax: amount },
  }));
}

function difference(after: readonly Entry[], before: readonly Entry[]): object[] {
  const rows = new Map<string, Entry>();
  for (const [entries, sign] of [
    [after, 1],
    [before, -1],
  ] as const) {
    for (const entry of entries) {
      const id = JSON.stringify(entry.key);
      const row = rows.get(id) ?? { ...entry, figures: {} };
      for (const [column, amount] of Object.entries(entry.figures))
        row.figures[column] = (row.figures[column] ?? 0) + sign * amount;
      rows.set(id, row);
    }
  }
  return [...rows.values()]
    .filter(({ figures }) => Object.values(figures).some((amount) => amount !== 0))
    .map(({ key, name, figures }) => ({ ...key, name, ...figures }));
}

const SUMS = ['orders', 'net', 'tax', 'discounts', 'shipping', 'cancellation_fees', 'paid', 'refunded'];

/** SQL for two parts of a WITH, which add what `journalOf` gave. `step` must have an `order_id` and a `created_at`. */
export function journalled(step: string, sales: string, taxes: string): string {
  return `sales AS (
    INSERT INTO sales_entries (at, order_id, currency, product_id, name, ${SUMS.join(', ')})
    SELECT created_at, order_id, currency, product_id, name, ${SUMS.map((sum) => `coalesce(${sum}, 0)`).join(', ')}
    FROM ${step}, json_to_recordset(${sales}) AS (currency text, product_id uuid, name text, ${SUMS.map((sum) => `${sum} bigint`).join(', ')})),
  taxes AS (
    INSERT INTO tax_entries (at, order_id, currency, name, percent, base, tax)
    SELECT created_at, order_id, currency, name, percent, base, tax
    FROM ${step}, json_to_recordset(${taxes}) AS (currency text, name text, percent float8, base bigint, tax bigint))`;
}
