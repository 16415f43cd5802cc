import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Checkpoints1798070400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE idempotency_keys
        -- The id of what the request has made so far, written in the transaction that made it.
        ADD checkpoint uuid,
        -- When a repeat may carry on. Null if nothing tells how far the request got, or if it has its answer.
        ADD resumable_at timestamptz(3);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE idempotency_keys DROP checkpoint, DROP resumable_at');
  }
}
