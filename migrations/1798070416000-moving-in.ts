import type { MigrationInterface, QueryRunner } from 'typeorm';

export class MovingIn1798070416000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A table of the outbox, like webhook_deliveries.
      CREATE TABLE picture_fetches (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        import_id uuid NOT NULL,
        row_number integer NOT NULL,
        product_id uuid NOT NULL REFERENCES products ON DELETE CASCADE,
        url text NOT NULL,
        alt_text text,
        position integer NOT NULL,
        file_id uuid REFERENCES files ON DELETE SET NULL,
        status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'succeeded', 'failed')),
        attempts jsonb NOT NULL DEFAULT '[]',
        queued_at timestamptz(3) NOT NULL DEFAULT now(),
        failures integer NOT NULL DEFAULT 0,
        next_attempt_at timestamptz(3) CHECK ((next_attempt_at IS NOT NULL) = (status = 'pending')),
        UNIQUE (product_id, url)
      );
      CREATE INDEX ON picture_fetches (next_attempt_at, seq) WHERE status = 'pending';
      CREATE INDEX ON picture_fetches (url, status, seq);
      CREATE INDEX ON picture_fetches (import_id, status);
      CREATE INDEX ON picture_fetches (file_id) WHERE file_id IS NOT NULL;

      CREATE TABLE imported_bookings (
        reference text PRIMARY KEY,
        order_id uuid NOT NULL UNIQUE REFERENCES orders ON DELETE CASCADE,
        -- Of what its row said, to tell when a later file says something else.
        digest text NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE imported_bookings, picture_fetches');
  }
}
