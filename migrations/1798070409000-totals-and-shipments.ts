import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TotalsAndShipments1798070409000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [CARTS, ORDERS, SHIPMENTS]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE shipments;
      ALTER TABLE orders DROP totals;
      ALTER TABLE order_items DROP guests, DROP unit_prices, DROP requires_shipping, DROP totals;
      ALTER TABLE cart_items DROP guests, DROP unit_prices;
      ALTER TABLE carts DROP email, DROP shipping_address, DROP billing_address, DROP shipping_method_id,
        DROP codes, DROP shown_total, DROP ordered_totals;
    `);
  }
}

const CARTS = `
  ALTER TABLE cart_items ADD guests integer NOT NULL DEFAULT 1 CHECK (guests > 0),
    -- Null if the price lies evenly on the days or hours.
    ADD unit_prices jsonb;

  ALTER TABLE carts ADD email text, ADD shipping_address jsonb, ADD billing_address jsonb,
    ADD shipping_method_id uuid,
    ADD codes jsonb NOT NULL DEFAULT '[]',
    -- What the answer to its last change said. Checkout charges no other total unasked.
    ADD shown_total bigint NOT NULL DEFAULT 0 CHECK (shown_total >= 0),
    ADD ordered_totals jsonb CHECK (ordered_totals IS NULL OR status = 'checked_out');

  UPDATE carts SET shown_total = lines.total
  FROM (SELECT cart_id, sum(price * quantity) AS total FROM cart_items GROUP BY 1) lines WHERE id = cart_id;
`;

const ORDERS = `
  ALTER TABLE order_items ADD guests integer NOT NULL DEFAULT 1 CHECK (guests > 0), ADD unit_prices jsonb,
    ADD requires_shipping boolean, ADD totals jsonb;
  UPDATE order_items SET requires_shipping = starts_at IS NULL,
    totals = '{"fees": [], "discount": 0, "discounts": [], "tax": 0, "taxes": [], "ownTaxes": []}'::jsonb
      || jsonb_build_object('subtotal', price * quantity, 'total', price * quantity);
  ALTER TABLE order_items ALTER requires_shipping SET NOT NULL, ALTER totals SET NOT NULL;

  ALTER TABLE orders ADD totals jsonb;
  UPDATE orders SET totals = '{"feeTotal": 0, "discountTotal": 0, "shippingTotal": 0, "taxTotal": 0, "shippingTax": 0,
      "pricesIncludeTax": false, "taxes": [], "discounts": [], "shippingMethod": null, "shippingTaxes": []}'::jsonb
    || jsonb_build_object('subtotal', total, 'total', total);
  ALTER TABLE orders ALTER totals SET NOT NULL, ADD CONSTRAINT orders_add_up CHECK (
    total = (totals->'total')::bigint AND total = (totals->'subtotal')::bigint + (totals->'feeTotal')::bigint
      - (totals->'discountTotal')::bigint + (totals->'shippingTotal')::bigint
      + CASE WHEN (totals->'pricesIncludeTax')::boolean THEN 0 ELSE (totals->'taxTotal')::bigint END);
`;

const SHIPMENTS = `
  CREATE TABLE shipments (
    id uuid PRIMARY KEY,
    seq bigint GENERATED ALWAYS AS IDENTITY,
    order_id uuid NOT NULL REFERENCES orders ON DELETE CASCADE,
    -- The order's lines in the parcel, each with its quantity.
    items jsonb NOT NULL CHECK (jsonb_array_length(items) > 0),
    carrier text,
    tracking_number text,
    tracking_url text,
    created_at timestamptz(3) NOT NULL DEFAULT clock_timestamp()
  );
  CREATE INDEX ON shipments (order_id, seq);
`;
