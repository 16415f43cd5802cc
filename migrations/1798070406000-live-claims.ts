import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LiveClaims1798070406000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Whether a claim takes its units at an instant. The planner inlines it, so the partial indexes apply.
      CREATE FUNCTION claim_counts(status text, expires_at timestamptz, instant timestamptz) RETURNS boolean
      LANGUAGE sql IMMUTABLE PARALLEL SAFE
      RETURN status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > instant);

      CREATE OR REPLACE FUNCTION peak_claimed(product uuid, since timestamptz) RETURNS bigint
      LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
      DECLARE
        total bigint;
        any_ends boolean;
      BEGIN
        SELECT coalesce(sum(quantity), 0), bool_or(ends_at IS NOT NULL) INTO total, any_ends FROM claims
        WHERE product_id = product AND busy && tstzrange(since, NULL)
          AND claim_counts(status, expires_at, since);
        -- Claims on goods have no end, so sooner or later they all overlap.
        IF any_ends IS NOT TRUE THEN RETURN total; END IF;

        RETURN (SELECT max(level) FROM (
          SELECT sum(sum(step.change)) OVER (ORDER BY step.at) AS level
          FROM claims, LATERAL (VALUES (lower(busy), quantity), (upper(busy), -quantity)) AS step (at, change)
          WHERE product_id = product AND busy && tstzrange(since, NULL)
            AND claim_counts(status, expires_at, since)
          GROUP BY step.at) AS levels);
      END $$;

      CREATE OR REPLACE FUNCTION taken_at(product uuid, instant timestamptz) RETURNS bigint
      LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
      BEGIN
        IF EXISTS (SELECT FROM blackouts WHERE product_id = product AND ends_at > instant AND starts_at <= instant) THEN
          RETURN 9223372036854775807;
        END IF;
        RETURN (SELECT coalesce(sum(quantity), 0) FROM claims WHERE product_id = product AND busy @> instant
          AND claim_counts(status, expires_at, instant));
      END $$;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE OR REPLACE FUNCTION peak_claimed(product uuid, since timestamptz) RETURNS bigint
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

      CREATE OR REPLACE FUNCTION taken_at(product uuid, instant timestamptz) RETURNS bigint
      LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
      BEGIN
        IF EXISTS (SELECT FROM blackouts WHERE product_id = product AND ends_at > instant AND starts_at <= instant) THEN
          RETURN 9223372036854775807;
        END IF;
        RETURN (SELECT coalesce(sum(quantity), 0) FROM claims WHERE product_id = product AND busy @> instant
          AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > instant));
      END $$;

      DROP FUNCTION claim_counts;
    `);
  }
}
