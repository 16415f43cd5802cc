import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SalesJournal1798070412000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [TABLES, PAST_SALES, PAST_MONEY]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE sales_entries, tax_entries');
  }
}

const TABLES = `
  -- What each step of an order changed. Rows are only ever added, and outlive their orders, so the past never changes.
  CREATE TABLE sales_entries (
    at timestamptz(3) NOT NULL,
    order_id uuid NOT NULL,
    currency text NOT NULL,
    -- Null for what belongs to the order as a whole.
    product_id uuid,
    name text CHECK ((name IS NULL) = (product_id IS NULL)),
    orders integer NOT NULL DEFAULT 0,
    net bigint NOT NULL DEFAULT 0,
    tax bigint NOT NULL DEFAULT 0,
    discounts bigint NOT NULL DEFAULT 0,
    shipping bigint NOT NULL DEFAULT 0,
    cancellation_fees bigint NOT NULL DEFAULT 0,
    paid bigint NOT NULL DEFAULT 0,
    refunded bigint NOT NULL DEFAULT 0
  );
  CREATE INDEX ON sales_entries (at);

  CREATE TABLE tax_entries (
    at timestamptz(3) NOT NULL,
    order_id uuid NOT NULL,
    currency text NOT NULL,
    name text NOT NULL,
    percent double precision NOT NULL,
    base bigint NOT NULL,
    tax bigint NOT NULL
  );
  CREATE INDEX ON tax_entries (at);
`;

/** No order has been amended yet, so each counts whole from when it is sold until it no longer is. */
const PAST_SALES = `
  WITH steps AS (
    SELECT order_id, created_at AS at, is_sold - coalesce(lag(is_sold) OVER (PARTITION BY order_id ORDER BY seq), 0) AS sign
    FROM order_history, LATERAL (SELECT (status IN ('confirmed', 'completed'))::int AS is_sold) AS step),
  turns AS (SELECT steps.*, currency, totals FROM steps JOIN orders ON id = order_id WHERE sign <> 0),
  taxes AS (
    INSERT INTO tax_entries
    SELECT at, order_id, currency, name, percent, sign * base, sign * amount
    FROM turns, jsonb_to_recordset(totals->'taxes') AS tax (name text, percent float8, base bigint, amount bigint))
  INSERT INTO sales_entries (at, order_id, currency, product_id, name, orders, net, tax, discounts, shipping)
  SELECT at, order_id, currency, product_id, min(name), sign, sign * sum(line.total - tax), sign * sum(tax), sign * sum(discount), 0
  FROM turns JOIN order_items i USING (order_id), jsonb_to_record(i.totals) AS line (total bigint, tax bigint, discount bigint)
  GROUP BY at, order_id, currency, product_id, sign
  UNION ALL
  SELECT at, order_id, currency, NULL, NULL, sign, 0, sign * "shippingTax", 0,
    sign * ("shippingTotal" - CASE WHEN "pricesIncludeTax" THEN "shippingTax" ELSE 0 END)
  FROM turns, jsonb_to_record(totals) AS whole ("shippingTax" bigint, "shippingTotal" bigint, "pricesIncludeTax" boolean);
`;

const PAST_MONEY = `
  INSERT INTO sales_entries (at, order_id, currency, paid, refunded)
  SELECT created_at, order_id, currency, amount, 0 FROM payments
  UNION ALL
  SELECT r.created_at, r.order_id, currency, 0, r.amount FROM refunds r JOIN payments p ON p.id = r.payment_id
  WHERE r.status = 'succeeded';
`;
