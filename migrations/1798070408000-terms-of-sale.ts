import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TermsOfSale1798070408000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Null is the master's, or else the default.
      ALTER TABLE products ADD tax_category text, ADD requires_shipping boolean,
        ADD booking_max_guests integer CHECK (booking_max_guests > 0);

      CREATE TABLE fees (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        name text NOT NULL,
        amount bigint NOT NULL CHECK (amount >= 0),
        currency text NOT NULL,
        per_unit boolean NOT NULL,
        per_guest boolean NOT NULL,
        after_guests integer NOT NULL CHECK (after_guests = 0 OR per_guest AND after_guests > 0),
        max_units integer CHECK (max_units IS NULL OR per_unit AND max_units > 0),
        -- Null is its product's.
        tax_category text,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON fees (product_id, seq);

      CREATE TABLE discounts (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        name text NOT NULL,
        code text,
        -- The code without its case and spacing.
        code_key text CONSTRAINT discounts_code_unique UNIQUE CHECK ((code_key IS NULL) = (code IS NULL)),
        type text NOT NULL CHECK (type IN ('percent', 'amount', 'free_shipping')),
        value double precision CHECK ((value IS NULL) = (type = 'free_shipping') AND value >= 0),
        currency text,
        -- No foreign keys: a discount that lost its last product would apply to everything.
        product_ids uuid[] NOT NULL,
        category_ids uuid[] NOT NULL,
        min_subtotal bigint CHECK (min_subtotal >= 0),
        min_quantity integer CHECK (min_quantity > 0),
        min_units integer CHECK (min_units > 0),
        starts_at timestamptz(3),
        ends_at timestamptz(3) CHECK (ends_at > starts_at),
        max_uses integer CHECK (max_uses > 0),
        max_uses_per_customer integer CHECK (max_uses_per_customer > 0),
        exclusive boolean NOT NULL,
        is_active boolean NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CHECK (type <> 'percent' OR value <= 100),
        CHECK (type <> 'amount' OR value = trunc(value)),
        CHECK (currency IS NOT NULL OR type <> 'amount' AND min_subtotal IS NULL)
      );

      -- No foreign keys: one would lock the discount's row in every checkout.
      CREATE TABLE discount_uses (
        discount_id uuid,
        order_id uuid,
        user_id uuid,
        email text NOT NULL,
        PRIMARY KEY (discount_id, order_id)
      );
      CREATE INDEX ON discount_uses (discount_id, email);
      CREATE INDEX ON discount_uses (discount_id, user_id) WHERE user_id IS NOT NULL;

      CREATE TABLE shipping_methods (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        name text NOT NULL,
        -- Empty is everywhere.
        countries text[] NOT NULL,
        currency text NOT NULL,
        rates jsonb NOT NULL CHECK (jsonb_array_length(rates) > 0),
        free_from bigint CHECK (free_from >= 0),
        -- Null is that of the goods.
        tax_category text,
        is_pickup boolean NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE tax_rates (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        name text NOT NULL,
        percent double precision NOT NULL CHECK (percent BETWEEN 0 AND 100),
        category text NOT NULL CHECK (category <> 'exempt'),
        country_code text,
        region text,
        postal_prefix text,
        -- The two as they are compared, and empty where the rate has none. A region has a code and a name.
        region_keys text[] NOT NULL CHECK ((region_keys = '{}') = (region IS NULL)),
        postal_key text NOT NULL CHECK ((postal_key = '') = (postal_prefix IS NULL)),
        layer integer NOT NULL CHECK (layer > 0),
        from_date date,
        until_date date CHECK (until_date > from_date),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CHECK (country_code IS NOT NULL OR region IS NULL AND postal_prefix IS NULL)
      );
      CREATE INDEX ON tax_rates (postal_key, country_code);

      -- Statements that run anyway ask this, so that a shop with none of these never has to read them.
      CREATE VIEW terms_of_sale AS SELECT EXISTS (
        SELECT FROM tax_rates UNION ALL SELECT FROM shipping_methods
        UNION ALL SELECT FROM discounts UNION ALL SELECT FROM fees) AS exist;

      -- It counts wrong discount codes too.
      ALTER TABLE password_attempts RENAME TO failed_attempts;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE failed_attempts RENAME TO password_attempts;
      DROP VIEW terms_of_sale;
      DROP TABLE tax_rates, shipping_methods, discount_uses, discounts, fees;
      ALTER TABLE products DROP tax_category, DROP requires_shipping, DROP booking_max_guests;
    `);
  }
}
