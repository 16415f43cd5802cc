import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Calendars1798070413000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE calendars (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        name text NOT NULL,
        import_url text,
        ignore_blocks boolean NOT NULL,
        export_token text NOT NULL UNIQUE,
        -- The turn of the schedule in which an instance last took it.
        turn timestamptz(3),
        -- When the latest fetch that counted began.
        last_fetched_at timestamptz(3),
        last_synced_at timestamptz(3),
        last_error text,
        last_warnings text[] NOT NULL DEFAULT '{}',
        failing_since timestamptz(3) CHECK ((failing_since IS NULL) = (last_error IS NULL)),
        is_failure_told boolean NOT NULL DEFAULT false,
        -- How many times running the feed has had no events.
        empty_feeds integer NOT NULL DEFAULT 0,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        UNIQUE (product_id, id)
      );

      -- What each feed last listed. A stay's claims have its id as their line_id.
      CREATE TABLE calendar_stays (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        calendar_id uuid NOT NULL,
        product_id uuid NOT NULL,
        uid_hash text,
        starts_at timestamptz(3) NOT NULL,
        ends_at timestamptz(3) NOT NULL CHECK (ends_at > starts_at),
        is_claimed boolean NOT NULL DEFAULT false,
        conflict_since timestamptz(3) CHECK (conflict_since IS NULL OR NOT is_claimed),
        FOREIGN KEY (product_id, calendar_id) REFERENCES calendars (product_id, id) ON DELETE CASCADE
      );
      CREATE INDEX ON calendar_stays (calendar_id, ends_at);
      CREATE INDEX ON calendar_stays (ends_at) WHERE NOT is_claimed;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE claims SET line_id = NULL WHERE line_id IN (SELECT id FROM calendar_stays);
      DROP TABLE calendar_stays, calendars;
    `);
  }
}
