import type { MigrationInterface, QueryRunner } from 'typeorm';

export class WebhookPauses1798070405000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE webhooks ADD paused_until timestamptz(3);

      DROP INDEX webhook_deliveries_webhook_id_next_attempt_at_seq_idx;
      CREATE INDEX webhook_deliveries_in_turn ON webhook_deliveries (
        webhook_id, (CASE split_part(event, '.', 1) WHEN 'order' THEN -2 WHEN 'file' THEN 0 ELSE -1 END),
        next_attempt_at, seq
      ) WHERE status = 'pending';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX webhook_deliveries_in_turn;
      CREATE INDEX ON webhook_deliveries (webhook_id, next_attempt_at, seq) WHERE status = 'pending';

      ALTER TABLE webhooks DROP paused_until;
    `);
  }
}
