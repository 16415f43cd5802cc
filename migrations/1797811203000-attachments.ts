import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Attachments1797811203000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE attachments (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        model_type text NOT NULL,
        model_id text NOT NULL,
        file_id uuid NOT NULL REFERENCES files ON DELETE CASCADE,
        role text CHECK (role <> ''),
        position integer,
        meta jsonb NOT NULL DEFAULT '{}',
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT attachments_once UNIQUE NULLS NOT DISTINCT (model_type, model_id, file_id, role)
      );
      CREATE INDEX ON attachments (file_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE attachments');
  }
}
