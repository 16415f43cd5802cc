import type { MigrationInterface, QueryRunner } from 'typeorm';

export class FrontDesk1798070410000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [STAFF, BOOKING_RULES, STAYS]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${takenAt('0')}
      UPDATE claims SET status = 'released' WHERE status = 'forfeited';
      DROP INDEX bookings_by_start, claims_by_note;
      ALTER TABLE claims DROP checked_in_at, DROP checked_out_at, DROP booked_until, DROP pinned_before,
        DROP continues_id, DROP is_continued, DROP CONSTRAINT claims_status_check,
        ADD CHECK (status IN ('held', 'confirmed', 'fulfilled', 'released', 'expired'));

      DROP TABLE restrictions;
      DROP INDEX products_own_zones;
      ALTER TABLE products DROP booking_check_in, DROP booking_check_out, DROP booking_opening_hours,
        DROP booking_slot_minutes, DROP booking_horizon_days, DROP booking_deposit_percent, DROP booking_cancellation;

      UPDATE users SET role = 'customer' WHERE role = 'staff';
      ALTER TABLE users DROP CONSTRAINT users_role_check, ADD CHECK (role IN ('admin', 'customer'));
    `);
  }
}

const STAFF = `
  ALTER TABLE users DROP CONSTRAINT users_role_check, ADD CHECK (role IN ('admin', 'staff', 'customer'));
`;

const BOOKING_RULES = `
  ALTER TABLE products ADD booking_check_in text, ADD booking_check_out text,
    ADD booking_opening_hours jsonb,
    ADD booking_slot_minutes integer CHECK (booking_slot_minutes > 0),
    ADD booking_horizon_days integer CHECK (booking_horizon_days >= 0),
    ADD booking_deposit_percent double precision CHECK (booking_deposit_percent BETWEEN 0 AND 100),
    ADD booking_cancellation jsonb,
    ADD CHECK ((booking_check_in IS NULL) = (booking_check_out IS NULL) AND booking_check_out <= booking_check_in);
  CREATE INDEX products_own_zones ON products (booking_time_zone) WHERE booking_time_zone IS NOT NULL;

  CREATE TABLE restrictions (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    seq bigint GENERATED ALWAYS AS IDENTITY,
    product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
    from_date date,
    until_date date CHECK (until_date > from_date),
    min_units integer CHECK (min_units > 0),
    arrival_weekdays smallint[],
    departure_weekdays smallint[],
    created_at timestamptz(3) NOT NULL DEFAULT now()
  );
  CREATE INDEX ON restrictions (product_id, seq);
`;

function takenAt(outOfPeriod: string): string {
  return `
  CREATE OR REPLACE FUNCTION taken_at(product uuid, instant timestamptz) RETURNS bigint
  LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
  BEGIN
    IF EXISTS (SELECT FROM blackouts WHERE product_id = product AND ends_at > instant AND starts_at <= instant) THEN
      RETURN 9223372036854775807;
    END IF;
    RETURN (SELECT coalesce(sum(quantity), 0) FROM claims WHERE product_id = product AND busy @> instant
      AND claim_counts(status, expires_at, instant)) + ${outOfPeriod};
  END $$;`;
}

const IN_HOUSE = `status = 'confirmed' AND checked_in_at IS NOT NULL AND checked_out_at IS NULL`;
const IS_BOOKING = `status IN ('confirmed', 'forfeited')`;

const STAYS = `
  ALTER TABLE claims DROP CONSTRAINT claims_status_check,
    ADD CHECK (status IN ('held', 'confirmed', 'fulfilled', 'forfeited', 'released', 'expired')),
    ADD checked_in_at timestamptz(3), ADD checked_out_at timestamptz(3),
    -- What ends_at was before a check-out or a no-show, and pinned before a check-in.
    ADD booked_until timestamptz(3), ADD pinned_before boolean NOT NULL DEFAULT false,
    -- A stay that changes items is several claims. Each later one names the first.
    ADD continues_id uuid, ADD is_continued boolean NOT NULL DEFAULT false;

  CREATE INDEX ON claims (continues_id) WHERE continues_id IS NOT NULL;
  CREATE INDEX claims_in_house ON claims (product_id) WHERE ${IN_HOUSE};
  CREATE INDEX claims_by_note ON claims USING gin (fold_text(note) gin_trgm_ops) WHERE note IS NOT NULL;
  CREATE INDEX bookings_by_start ON claims (lower(busy), seq) WHERE ${IS_BOOKING};
  CREATE INDEX bookings_by_period ON claims USING gist (tstzrange(lower(busy), coalesce(booked_until, ends_at), '[]'))
    WHERE ${IS_BOOKING};

  ${takenAt(`(SELECT coalesce(sum(quantity), 0) FROM claims
      WHERE product_id = product AND ${IN_HOUSE} 
        AND (NOT is_continued AND upper(busy) <= instant OR continues_id IS NULL AND lower(busy) > instant))`)}
`;
