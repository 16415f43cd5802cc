import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SalesAndPublicLinks1798070403000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE link_types ADD is_public boolean NOT NULL DEFAULT false');
    for (const part of [PRICES, LISTED_PRICES, RELIST, OPEN_CARTS]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const part of [COMPLETE_PRICES, EARLIER_PRICES, RELIST]) await runner.query(part);
    await runner.query('ALTER TABLE link_types DROP is_public');
  }
}

const PRICES = `
  -- A row with no unit_amount is a variant's sale or original amount, which goes with its master's price.
  ALTER TABLE product_prices ALTER unit_amount DROP NOT NULL,
    ADD CONSTRAINT product_prices_amount_given CHECK (coalesce(unit_amount, sale_unit_amount) IS NOT NULL
      OR original_amount IS NOT NULL AND sale_from IS NULL AND sale_until IS NULL);

  -- Fills such a row from the master's. A sale is inherited whole, with its dates.
  CREATE FUNCTION with_inherited(price product_prices) RETURNS product_prices
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
  DECLARE
    master product_prices;
  BEGIN
    IF price.unit_amount IS NOT NULL THEN RETURN price; END IF;
    SELECT * INTO master FROM product_prices
    WHERE product_id = (SELECT master_id FROM products WHERE id = price.product_id) AND currency = price.currency;
    price.unit_amount := master.unit_amount;
    price.original_amount := coalesce(price.original_amount, master.original_amount);
    IF price.sale_unit_amount IS NULL THEN
      price.sale_unit_amount := master.sale_unit_amount;
      price.sale_from := master.sale_from;
      price.sale_until := master.sale_until;
    END IF;
    RETURN price;
  END $$;

  -- A sale only ever lowers a price.
  CREATE FUNCTION amount_at(price product_prices, instant timestamptz) RETURNS bigint
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN CASE
    WHEN instant < (price).sale_from OR instant >= (price).sale_until THEN (price).unit_amount
    WHEN (price).sale_unit_amount < (price).unit_amount THEN (price).sale_unit_amount
    ELSE (price).unit_amount
  END;

  -- The first branch is inlined, so only a row that inherits pays for a function call.
  CREATE OR REPLACE FUNCTION price_at(price product_prices, instant timestamptz) RETURNS bigint
  LANGUAGE sql STABLE PARALLEL SAFE RETURN CASE
    WHEN (price).unit_amount IS NOT NULL THEN amount_at(price, instant)
    WHEN (price).product_id IS NOT NULL THEN amount_at(with_inherited(price), instant)
  END;
`;

/**
 * `stretches` selects the columns of `listed_prices` from `currency` on. It reads `offers`, with a `price` for each
 * variant on offer or else for the product itself, and `turns`, the instants at which one of those may change.
 */
function refreshListedPrices(price: string, stretches: string): string {
  return `
  CREATE OR REPLACE FUNCTION refresh_listed_prices(changed uuid[]) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    ids uuid[];
  BEGIN
    EXECUTE 'SELECT ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY($1))' INTO ids USING changed;
    EXECUTE 'DELETE FROM listed_prices WHERE product_id = ANY($1)' USING ids;

    EXECUTE $sql$
      INSERT INTO listed_prices
      SELECT p.id, p.seq, stretch.* FROM products p, LATERAL (
        WITH offers AS (
          SELECT DISTINCT ON (v.id, price.currency) ${price} AS price, v.state
          FROM (SELECT) AS master
          LEFT JOIN products v ON v.master_id = p.id AND coalesce(v.state, 'active') IN ('active', 'unavailable')
          JOIN product_prices price ON price.product_id = ANY(ARRAY[v.id, p.id])
          ORDER BY v.id, price.currency, price.product_id = p.id),
        turns AS (
          SELECT DISTINCT (price).currency, at
          FROM offers, unnest(ARRAY['-infinity', (price).sale_from, (price).sale_until]) AS at WHERE at IS NOT NULL)
        ${stretches}
      ) stretch
      -- A pool's price follows its free items, so it is worked out when it is asked for.
      WHERE p.id = ANY($1) AND p.type NOT IN ('variation', 'pool')
    $sql$ USING ids;
  END $$;`;
}

const STRETCH = `currency, at, lead(at, 1, 'infinity') OVER (PARTITION BY currency ORDER BY at)`;

const LISTED_PRICES = `
  -- A master sorts by what can be bought, and is still found at the price of a cheaper variant that is unavailable.
  ALTER TABLE listed_prices ADD lowest_unavailable bigint CHECK (lowest_unavailable < lowest);
  CREATE INDEX ON listed_prices (currency, lowest_unavailable) WHERE lowest_unavailable IS NOT NULL;

  ${refreshListedPrices(
    'with_inherited(price)',
    `SELECT ${STRETCH}, lowest, nullif(dearest, lowest), nullif(cheapest, lowest)
     FROM (
       SELECT currency, at, min(amount) AS cheapest, max(amount) AS dearest,
              coalesce(min(amount) FILTER (WHERE state IS DISTINCT FROM 'unavailable'), min(amount)) AS lowest
       FROM turns JOIN offers ON (price).currency = turns.currency, LATERAL (SELECT amount_at(price, at) AS amount) charged
       WHERE amount IS NOT NULL GROUP BY currency, at) amounts`,
  )}
`;

/** The products that the two rules list differently. */
const RELIST = `
  SELECT refresh_listed_prices(ARRAY(
    SELECT product_id FROM product_prices WHERE sale_unit_amount > unit_amount
    UNION SELECT master_id FROM products WHERE master_id IS NOT NULL AND state = 'unavailable'))
`;

/** A held line keeps its price until checkout, so one that a sale has raised would still be charged. */
const OPEN_CARTS = `
  UPDATE cart_items SET price = regular_price
  WHERE price > regular_price AND cart_id IN (SELECT id FROM carts WHERE status = 'open')
`;

/** Each variant takes a copy of what it inherits, so that it costs the same. */
const COMPLETE_PRICES = `
  DELETE FROM product_prices price WHERE (with_inherited(price)).unit_amount IS NULL;
  UPDATE product_prices price SET (unit_amount, original_amount, sale_unit_amount, sale_from, sale_until) = (
    SELECT unit_amount, original_amount, sale_unit_amount, sale_from, sale_until FROM with_inherited(price))
  WHERE unit_amount IS NULL;
  ALTER TABLE product_prices DROP CONSTRAINT product_prices_amount_given, ALTER unit_amount SET NOT NULL;
`;

const EARLIER_PRICES = `
  CREATE OR REPLACE FUNCTION price_at(price product_prices, instant timestamptz) RETURNS bigint
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN CASE
    WHEN instant < (price).sale_from OR instant >= (price).sale_until THEN (price).unit_amount
    ELSE coalesce((price).sale_unit_amount, (price).unit_amount)
  END;

  ${refreshListedPrices(
    'price',
    `SELECT ${STRETCH}, min(price_at(price, at)), nullif(max(price_at(price, at)), min(price_at(price, at)))
     FROM turns JOIN offers ON (price).currency = turns.currency GROUP BY currency, at`,
  )}

  ALTER TABLE listed_prices DROP lowest_unavailable;
  DROP FUNCTION amount_at, with_inherited;
`;
