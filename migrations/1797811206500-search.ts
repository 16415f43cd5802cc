import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Search1797811206500 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [WORDS, LISTINGS, REFRESHING]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE listed_sales, listed_prices, product_listings, search_vocabulary;
      DROP FUNCTION refresh_listings, refresh_listed_prices, property_facets, search_query, near_spellings,
        search_words, fold_text;
    `);
  }
}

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
 * `products`, so that a change of stock touches none of its indexes, and is rebuilt in the transaction of each change.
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

  CREATE TABLE listed_sales (
    product_id uuid PRIMARY KEY REFERENCES products ON DELETE CASCADE,
    seq bigint NOT NULL,
    units_sold bigint NOT NULL
  );
  CREATE INDEX ON listed_sales (units_sold, seq);
`;

/**
 * The caller of either holds the products' locks. A variant stands for its master.
 *
 * EXECUTE plans each statement for its ids, as a plan kept from a small catalogue would scan a large one.
 * Setting `plan_cache_mode` would do so too, but also plan every foreign key's check again for each row.
 */
const REFRESHING = String.raw`
  CREATE FUNCTION refresh_listed_prices(changed uuid[]) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    ids uuid[];
  BEGIN
    EXECUTE 'SELECT ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY($1))' INTO ids USING changed;
    EXECUTE 'DELETE FROM listed_prices WHERE product_id = ANY($1)' USING ids;

    EXECUTE $sql$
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
      WHERE p.id = ANY($1) AND p.type NOT IN ('variation', 'pool')
    $sql$ USING ids;
  END $$;

  CREATE FUNCTION refresh_listings(changed uuid[]) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    ids uuid[];
  BEGIN
    EXECUTE 'SELECT ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY($1))' INTO ids USING changed;
    EXECUTE 'DELETE FROM product_listings WHERE product_id = ANY($1)' USING ids;

    EXECUTE $sql$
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
        WHERE p.id = ANY($1) AND p.type <> 'variation' ORDER BY p.seq
        RETURNING document),
      words AS (SELECT DISTINCT unnest(tsvector_to_array(document)) COLLATE "C" AS word FROM listed)
      INSERT INTO search_vocabulary
      SELECT word, near_spellings(word) FROM words
      WHERE length(word) >= 3 AND word !~ '\d' AND NOT EXISTS (SELECT FROM search_vocabulary v WHERE v.word = words.word)
      ORDER BY word ON CONFLICT DO NOTHING
    $sql$ USING ids;

    -- A variant's sale doesn't lock its master. Sales before this statement are in the next one's sum, and
    -- later ones wait to be added to it.
    EXECUTE 'SELECT FROM listed_sales WHERE product_id = ANY($1) ORDER BY product_id FOR NO KEY UPDATE' USING ids;
    EXECUTE $sql$
      INSERT INTO listed_sales AS listed
      SELECT id, seq, CASE WHEN type <> 'variable' THEN units_sold
        ELSE (SELECT coalesce(sum(units_sold), 0) FROM products WHERE master_id = p.id) END
      FROM products p WHERE id = ANY($1) AND type <> 'variation'
      ON CONFLICT (product_id) DO UPDATE SET units_sold = excluded.units_sold WHERE listed.units_sold <> excluded.units_sold
    $sql$ USING ids;

    PERFORM refresh_listed_prices(ids);
  END $$;
`;
