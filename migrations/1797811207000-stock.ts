import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Stock1797811207000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE EXTENSION IF NOT EXISTS btree_gist;

      CREATE TABLE claims (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        -- The pool or bundle that it was made through.
        via_id uuid REFERENCES products ON DELETE SET NULL,
        quantity integer NOT NULL CHECK (quantity > 0),
        -- The period and the buffer after it.
        busy tstzrange NOT NULL CHECK (lower_inc(busy) AND NOT upper_inc(busy)),
        ends_at timestamptz(3),
        status text NOT NULL CHECK (status IN ('held', 'confirmed', 'fulfilled', 'released', 'expired')),
        expires_at timestamptz(3),
        pinned boolean NOT NULL DEFAULT false,
        reference_type text,
        reference_id text,
        -- The line of a cart or an order that it serves.
        line_id uuid,
        note text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CHECK ((ends_at IS NULL) = upper_inf(busy) AND ends_at > lower(busy) AND ends_at <= upper(busy)),
        CHECK (status <> 'held' OR expires_at IS NOT NULL),
        CHECK ((reference_type IS NULL) = (reference_id IS NULL))
      );
      CREATE INDEX claims_busy ON claims USING gist (product_id, busy) WHERE status IN ('held', 'confirmed');
      -- The claims that no pool may move.
      CREATE INDEX claims_fixed ON claims (product_id, lower(busy))
        WHERE status IN ('held', 'confirmed') AND (pinned OR via_id IS NULL);
      CREATE INDEX ON claims (expires_at) WHERE status = 'held';
      CREATE INDEX ON claims (product_id, seq);
      CREATE INDEX ON claims (via_id) WHERE via_id IS NOT NULL;
      CREATE INDEX ON claims (line_id) WHERE line_id IS NOT NULL;
      CREATE INDEX ON claims (reference_id) WHERE reference_id IS NOT NULL;

      -- The most units of a product that live claims hold at any one instant from "since" on.
      CREATE FUNCTION peak_claimed(product uuid, since timestamptz) RETURNS bigint
      LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
      DECLARE
        total bigint;
        any_ends boolean;
      BEGIN
        SELECT coalesce(sum(quantity), 0), bool_or(ends_at IS NOT NULL) INTO total, any_ends FROM claims
        WHERE product_id = product AND busy && tstzrange(since, NULL)
          AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > since);
        -- Claims on goods have no end, so sooner or later they all overlap.
        IF any_ends IS NOT TRUE THEN RETURN total; END IF;

        RETURN (SELECT max(level) FROM (
          SELECT sum(sum(step.change)) OVER (ORDER BY step.at) AS level
          FROM claims, LATERAL (VALUES (lower(busy), quantity), (upper(busy), -quantity)) AS step (at, change)
          WHERE product_id = product AND busy && tstzrange(since, NULL)
            AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > since)
          GROUP BY step.at) AS levels);
      END $$;

      CREATE TABLE stock_entries (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        type text NOT NULL CHECK (type IN ('increase', 'decrease', 'return', 'sale')),
        change bigint NOT NULL CHECK (change <> 0 AND (change > 0) = (type IN ('increase', 'return'))),
        balance bigint NOT NULL CHECK (balance >= 0),
        note text,
        reference_type text,
        reference_id text,
        -- The claim that a sale fulfilled. Only what left the ledger can return to it.
        claim_id uuid,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON stock_entries (product_id, seq);
      CREATE UNIQUE INDEX ON stock_entries (claim_id, type) WHERE claim_id IS NOT NULL;

      CREATE TABLE seasonal_rates (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        currency text NOT NULL,
        unit_amount bigint NOT NULL CHECK (unit_amount >= 0),
        from_date date,
        until_date date CHECK (until_date > from_date),
        weekdays smallint[] CHECK (weekdays <@ '{1,2,3,4,5,6,7}' AND cardinality(weekdays) > 0),
        priority integer NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON seasonal_rates (product_id, seq);

      CREATE TABLE blackouts (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        starts_at timestamptz(3) NOT NULL,
        ends_at timestamptz(3) NOT NULL CHECK (ends_at > starts_at),
        note text,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON blackouts (product_id, ends_at);

      -- The units of a product that live claims hold at an instant. A blackout takes more than there can be.
      CREATE FUNCTION taken_at(product uuid, instant timestamptz) RETURNS bigint
      LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
      BEGIN
        IF EXISTS (SELECT FROM blackouts WHERE product_id = product AND ends_at > instant AND starts_at <= instant) THEN
          RETURN 9223372036854775807;
        END IF;
        RETURN (SELECT coalesce(sum(quantity), 0) FROM claims WHERE product_id = product AND busy @> instant
          AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > instant));
      END $$;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP FUNCTION peak_claimed, taken_at; DROP TABLE blackouts, seasonal_rates, stock_entries, claims',
    );
  }
}
