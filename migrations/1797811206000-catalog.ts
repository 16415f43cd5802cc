import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Catalog1797811206000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [PRODUCTS, CLASSIFICATION]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION price_at, effective_state;
      DROP TABLE properties, product_categories, categories, product_relations, product_prices, products;
    `);
  }
}

const PRODUCTS = `
  CREATE TABLE products (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    type text NOT NULL
      CHECK (type IN ('simple', 'variable', 'variation', 'grouped', 'external', 'booking', 'pool')),
    state text CHECK (state IN ('active', 'unlisted', 'unavailable', 'retired', 'draft', 'inactive')),
    master_id uuid REFERENCES products ON DELETE CASCADE,
    -- Its place among its master's variants.
    variant_order integer NOT NULL DEFAULT 0,
    name text,
    slug text COLLATE "C" CONSTRAINT products_slug_unique UNIQUE,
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

    excerpt text,
    description text,
    ext_title text,
    meta_keywords text,
    meta_description text,
    external_url text,
    meta jsonb NOT NULL DEFAULT '{}',
    properties jsonb NOT NULL DEFAULT '{}',
    weight double precision CHECK (weight >= 0),
    height double precision CHECK (height >= 0),
    width double precision CHECK (width >= 0),
    length double precision CHECK (length >= 0),

    created_at timestamptz(3) NOT NULL DEFAULT now(),
    updated_at timestamptz(3) NOT NULL DEFAULT now(),
    CHECK (type = 'variation' OR (name IS NOT NULL AND state IS NOT NULL AND master_id IS NULL)),
    CHECK (type <> 'variation' OR slug IS NULL),
    CHECK (type <> 'variable' OR sku IS NULL)
  ) WITH (fillfactor = 85); -- Room on each page lets a sale rewrite the row without touching an index.
  CREATE INDEX ON products (master_id) WHERE master_id IS NOT NULL;
  CREATE INDEX ON products (type, seq) WHERE type NOT IN ('simple', 'variation');
  CREATE UNIQUE INDEX products_variant_unique ON products (master_id, md5(properties::text))
    WHERE master_id IS NOT NULL AND properties <> '{}';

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

  CREATE FUNCTION price_at(price product_prices, instant timestamptz) RETURNS bigint
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN CASE
    WHEN instant < (price).sale_from OR instant >= (price).sale_until THEN (price).unit_amount
    ELSE coalesce((price).sale_unit_amount, (price).unit_amount)
  END;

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
`;

const CLASSIFICATION = `
  CREATE TABLE categories (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    parent_id uuid REFERENCES categories CHECK (parent_id <> id),
    name text NOT NULL,
    slug text COLLATE "C" NOT NULL UNIQUE,
    created_at timestamptz(3) NOT NULL DEFAULT now()
  );
  CREATE INDEX ON categories (parent_id);

  CREATE TABLE product_categories (
    product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
    category_id uuid NOT NULL REFERENCES categories ON DELETE CASCADE,
    position integer NOT NULL DEFAULT 0,
    PRIMARY KEY (product_id, category_id)
  );
  CREATE INDEX ON product_categories (product_id, position) INCLUDE (category_id);
  CREATE INDEX ON product_categories (category_id, product_id);

  CREATE TABLE properties (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    name text NOT NULL,
    slug text COLLATE "C" NOT NULL UNIQUE,
    type text NOT NULL CHECK (type IN ('text', 'integer', 'number', 'boolean')),
    created_at timestamptz(3) NOT NULL DEFAULT now()
  );
`;
