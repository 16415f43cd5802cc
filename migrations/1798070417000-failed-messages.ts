import type { MigrationInterface, QueryRunner } from 'typeorm';

export class FailedMessages1798070417000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Each scrape of the metrics counts these few among the many that have succeeded.
      CREATE INDEX failed_webhook_deliveries ON webhook_deliveries (seq) WHERE status = 'failed';
      CREATE INDEX failed_emails ON emails (seq) WHERE status = 'failed';
      CREATE INDEX failed_picture_fetches ON picture_fetches (seq) WHERE status = 'failed';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX failed_webhook_deliveries, failed_emails, failed_picture_fetches');
  }
}
