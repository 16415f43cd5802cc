import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Webhooks1797811210000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        url text NOT NULL,
        events text[] NOT NULL CHECK (cardinality(events) > 0),
        secret text NOT NULL,
        is_active boolean NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE webhook_deliveries (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        webhook_id uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
        event text NOT NULL,
        -- Text, so that every attempt sends the same bytes.
        body text NOT NULL,
        status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'succeeded', 'failed')),
        attempts jsonb NOT NULL DEFAULT '[]',
        -- When it was last queued, and how often it has failed since. Sending it again starts both anew.
        queued_at timestamptz(3) NOT NULL DEFAULT now(),
        failures integer NOT NULL DEFAULT 0,
        -- During an attempt, this is when another server may take the delivery over.
        next_attempt_at timestamptz(3) CHECK ((next_attempt_at IS NOT NULL) = (status = 'pending')),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON webhook_deliveries (webhook_id, seq);
      CREATE INDEX ON webhook_deliveries (webhook_id, next_attempt_at, seq) WHERE status = 'pending';
      CREATE INDEX ON webhook_deliveries (queued_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE webhook_deliveries, webhooks');
  }
}
