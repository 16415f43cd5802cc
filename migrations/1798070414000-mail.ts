import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Mail1798070414000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A table of the outbox, like webhook_deliveries.
      CREATE TABLE emails (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        template text NOT NULL,
        recipient text NOT NULL,
        -- No foreign key: an order that is cancelled and deleted at once still has its mail to send.
        order_id uuid,
        -- What it tells of, as that stood when it was queued.
        facts json NOT NULL,
        -- Whether it has yet to be counted against the limits, and the guest or customer who caused it.
        is_limited boolean NOT NULL,
        client text,
        message_id uuid NOT NULL DEFAULT gen_random_uuid(),
        subject text,
        status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'succeeded', 'failed')),
        attempts jsonb NOT NULL DEFAULT '[]',
        queued_at timestamptz(3) NOT NULL DEFAULT now(),
        failures integer NOT NULL DEFAULT 0,
        next_attempt_at timestamptz(3) CHECK ((next_attempt_at IS NOT NULL) = (status = 'pending')),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON emails (next_attempt_at, seq) WHERE status = 'pending';
      CREATE INDEX ON emails (order_id) WHERE order_id IS NOT NULL;
      CREATE INDEX ON emails (queued_at);

      -- The arrivals that have had their reminder, or are to have none.
      CREATE TABLE reminders (
        order_id uuid NOT NULL,
        arrives_at timestamptz(3) NOT NULL,
        PRIMARY KEY (order_id, arrives_at)
      );

      CREATE TABLE password_resets (
        hash bytea PRIMARY KEY,
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX ON password_resets (user_id);

      -- Staff asked for no mail, which must still hold when the gateway answers.
      ALTER TABLE refunds ADD is_silent boolean NOT NULL DEFAULT false;
      ALTER TABLE payment_pages ADD is_silent boolean NOT NULL DEFAULT false;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE payment_pages DROP is_silent;
      ALTER TABLE refunds DROP is_silent;
      DROP TABLE password_resets, reminders, emails;
    `);
  }
}
