import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Catalog1797811206000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [PRODUCTS, CLASSIFICATION, WORDS, LISTINGS]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE listed_prices, product_listings, search_vocabulary;
      DROP FUNCTION refresh_listings, property_facets, search_query, near_spellings, search_words, fold_text,
        price_at, effective_state;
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

/** Text is cut into words here rather than by PostgreSQL's parser, whose idea of a letter follows the locale. */
const WORDS = String.raw`
  CREATE EXTENSION IF NOT EXISTS unaccent;
  CREATE EXTENSION IF NOT EXISTS pg_trgm;

  CREATE FUNCTION fold_text(words text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN replace(lower(unaccent('unaccent', normalize(words, NFKC))), 'ς', 'σ');

  -- Punctuation parts words. Thai, Chinese and Japanese have no spaces, so each of their characters is a word.
  CREATE FUNCTION search_words(words text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN array_remove(string_to_array(regexp_replace(
    regexp_replace(replace(fold_text(words), '''', ''),
      '[\x01-\x1f\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\xbf\x2000-\x206f\x3000-\x303f]+', ' ', 'g'),
    '[\x0e00-\x0e7f\x3040-\x9fff]|[^ ]{60}', ' \& ', 'g'), ' '), '');

  -- Every word must be there. The last may be unfinished.
  CREATE FUNCTION search_query(words text) RETURNS tsquery LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN (SELECT string_agg(quote_literal(word), ' & ') || ':*' FROM unnest(search_words(words)) AS word)::tsquery;

  -- A word, and the word less each letter. Two words that are one typo apart have one of these in common.
  CREATE FUNCTION near_spellings(word text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN word || ARRAY(SELECT overlay(word PLACING '' FROM n FOR 1) FROM generate_series(1, length(word)) AS n);

  -- The words that a misspelt search can be corrected to.
  CREATE TABLE search_vocabulary (
    word text COLLATE "C" PRIMARY KEY,
    spellings text[] COLLATE "C" NOT NULL
  );
  CREATE INDEX ON search_vocabulary USING gin (spellings) WITH (gin_pending_list_limit = 64);
  CREATE INDEX ON search_vocabulary USING gin (word gin_trgm_ops) WITH (gin_pending_list_limit = 64);
`;

/**
 * What the product list finds and sorts by. A master's entry covers its variants. It stands apart from
 * `products` so that a sale touches none of these indexes, and is rebuilt in the transaction of each change.
 */
const LISTINGS = String.raw`
  CREATE FUNCTION property_facets(VARIADIC sets jsonb[]) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN ARRAY(SELECT key || '=' || lower(value) FROM unnest(sets) AS properties, jsonb_each_text(properties));

  CREATE TABLE product_listings (
    product_id uuid PRIMARY KEY REFERENCES products ON DELETE CASCADE,
    seq bigint NOT NULL UNIQUE,
    name_key text COLLATE "C" NOT NULL,
    facets text[] NOT NULL,
    title tsvector NOT NULL,
    document tsvector NOT NULL
  );
  CREATE INDEX ON product_listings (name_key, seq);
  -- Every search reads through a GIN index's pending list, so the lists are kept short.
  CREATE INDEX ON product_listings USING gin (facets) WITH (gin_pending_list_limit = 128);
  CREATE INDEX ON product_listings USING gin (title) WITH (gin_pending_list_limit = 128);
  CREATE INDEX ON product_listings USING gin (document) WITH (gin_pending_list_limit = 128);

  -- A row for each stretch of time between the starts and ends of sales, so none of them ever goes stale.
  CREATE TABLE listed_prices (
    product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
    seq bigint NOT NULL,
    currency text NOT NULL,
    starts_at timestamptz(3) NOT NULL,
    ends_at timestamptz(3) NOT NULL,
    lowest bigint NOT NULL,
    -- Only for a master whose variants differ in price.
    highest bigint CHECK (highest > lowest),
    PRIMARY KEY (product_id, currency, starts_at)
  );
  CREATE INDEX ON listed_prices (currency, lowest, seq);
  CREATE INDEX ON listed_prices (currency, highest) WHERE highest IS NOT NULL;

  -- The caller holds the products' locks. A variant stands for its master.
  CREATE FUNCTION refresh_listings(changed uuid[]) RETURNS void LANGUAGE plpgsql
  SET plan_cache_mode = force_custom_plan AS $$
  DECLARE
    ids uuid[] := ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY(changed));
  BEGIN
    DELETE FROM product_listings WHERE product_id = ANY(ids);
    DELETE FROM listed_prices WHERE product_id = ANY(ids);

    WITH listed AS (
      INSERT INTO product_listings
      SELECT p.id, p.seq, left(fold_text(p.name), 255), family.facets,
             array_to_tsvector(family.title), array_to_tsvector(family.title || family.body)
      FROM products p, LATERAL (
        SELECT search_words(left(string_agg(concat_ws(' ', m.name, m.sku,
                 -- "AB-17" is also found as "AB17", and the other way round.
                 regexp_replace(m.sku, '[[:punct:] ]', '', 'g'), regexp_replace(m.sku, '\d+', ' \& ', 'g')
               ), ' '), 50000)) AS title,
               search_words(left(regexp_replace(string_agg(concat_ws(' ',
                 (SELECT string_agg(value #>> '{}', ' ') FROM jsonb_each(m.properties) WHERE jsonb_typeof(value) = 'string'),
                 m.ext_title, m.meta_keywords, m.excerpt, m.description
               ), ' '), '</?[a-zA-Z][^<>]*>', ' ', 'g'), 100000)) AS body,
               ARRAY(SELECT DISTINCT unnest(property_facets(properties)) FROM products
                     WHERE id = p.id OR master_id = p.id) AS facets
        FROM (SELECT p.* UNION ALL SELECT * FROM products
              WHERE master_id = p.id AND coalesce(state, 'active') IN ('active', 'unavailable')) m
      ) family
      WHERE p.id = ANY(ids) AND p.type <> 'variation' ORDER BY p.seq
      RETURNING document),
    words AS (SELECT DISTINCT unnest(tsvector_to_array(document)) COLLATE "C" AS word FROM listed)
    INSERT INTO search_vocabulary
    SELECT word, near_spellings(word) FROM words
    WHERE length(word) >= 3 AND word !~ '\d' AND NOT EXISTS (SELECT FROM search_vocabulary v WHERE v.word = words.word)
    ORDER BY word ON CONFLICT DO NOTHING;

    INSERT INTO listed_prices
    SELECT p.id, p.seq, step.* FROM products p, LATERAL (
      WITH offers AS (
        SELECT DISTINCT ON (v.id, price.currency) price
        FROM (SELECT) AS master
        LEFT JOIN products v ON v.master_id = p.id AND coalesce(v.state, 'active') IN ('active', 'unavailable')
        JOIN product_prices price ON price.product_id = ANY(ARRAY[v.id, p.id])
        ORDER BY v.id, price.currency, price.product_id = p.id),
      turns AS (
        SELECT DISTINCT (price).currency, at
        FROM offers, unnest(ARRAY['-infinity', (price).sale_from, (price).sale_until]) AS at WHERE at IS NOT NULL)
      SELECT currency, at, lead(at, 1, 'infinity') OVER (PARTITION BY currency ORDER BY at),
             min(price_at(price, at)), nullif(max(price_at(price, at)), min(price_at(price, at)))
      FROM turns JOIN offers ON (price).currency = turns.currency GROUP BY currency, at
    ) step
    -- A pool's price follows its free items, so it is worked out when it is asked for.
    WHERE p.id = ANY(ids) AND p.type NOT IN ('variation', 'pool');
  END $$;
`;
