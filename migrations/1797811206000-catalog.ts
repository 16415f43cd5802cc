import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Catalog1797811206000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE products (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        type text NOT NULL
          CHECK (type IN ('simple', 'variable', 'variation', 'grouped', 'external', 'booking', 'pool')),
        state text CHECK (state IN ('active', 'unlisted', 'unavailable', 'retired', 'draft', 'inactive')),
        master_id uuid REFERENCES products ON DELETE CASCADE,
        name text,
        slug text CONSTRAINT products_slug_unique UNIQUE,
        sku text CONSTRAINT products_sku_unique UNIQUE,
        max_per_cart integer CHECK (max_per_cart > 0),

        manage_stock boolean NOT NULL DEFAULT false,
        stock bigint NOT NULL DEFAULT 0 CHECK (stock >= 0),
        units_sold bigint NOT NULL DEFAULT 0 CHECK (units_sold >= 0),
        last_sale_at timestamptz(3),

        booking_unit text CHECK (booking_unit IN ('day', 'hour')),
        booking_time_zone text,
        booking_min_units integer CHECK (booking_min_units > 0),
        booking_max_units integer CHECK (booking_max_units >= coalesce(booking_min_units, 1)),
        booking_buffer_minutes integer CHECK (booking_buffer_minutes >= 0),
        booking_lead_minutes integer CHECK (booking_lead_minutes >= 0),
        pricing_strategy text CHECK (pricing_strategy IN ('lowest', 'highest', 'average', 'fixed')),
        reassign boolean NOT NULL DEFAULT false,

        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        CHECK (type = 'variation' OR (name IS NOT NULL AND state IS NOT NULL AND master_id IS NULL))
      ) WITH (fillfactor = 85); -- Room on each page lets a sale rewrite the row without touching an index.
      CREATE INDEX ON products (master_id) WHERE master_id IS NOT NULL;

      -- A variant is never more visible or more buyable than its master.
      CREATE FUNCTION effective_state(own text, master text) RETURNS text
      LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN CASE
        WHEN own IS NULL OR own = 'active' THEN coalesce(master, 'active')
        WHEN master IS NULL OR master IN ('active', own) OR own IN ('draft', 'inactive') THEN own
        WHEN master IN ('draft', 'inactive') THEN master
        ELSE 'retired'
      END;

      CREATE TABLE product_prices (
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        currency text NOT NULL,
        unit_amount bigint NOT NULL CHECK (unit_amount >= 0),
        original_amount bigint CHECK (original_amount >= 0),
        sale_unit_amount bigint CHECK (sale_unit_amount >= 0),
        sale_from timestamptz(3),
        sale_until timestamptz(3) CHECK (sale_until > sale_from),
        PRIMARY KEY (product_id, currency)
      );

      -- A "pool" relation is a "single" row read backwards, and a "variation" is products.master_id.
      -- Each is stored once, so neither can be left one-sided.
      CREATE TABLE product_relations (
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        type text NOT NULL
          CHECK (type IN ('related', 'upsell', 'cross_sell', 'downsell', 'add_on', 'bundle', 'single')),
        related_id uuid NOT NULL REFERENCES products ON DELETE CASCADE CHECK (related_id <> product_id),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        sort_order integer NOT NULL DEFAULT 0,
        quantity integer NOT NULL DEFAULT 1 CHECK (quantity > 0),
        PRIMARY KEY (product_id, type, related_id)
      );
      CREATE INDEX ON product_relations (related_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE product_relations, product_prices, products; DROP FUNCTION effective_state',
    );
  }
}
