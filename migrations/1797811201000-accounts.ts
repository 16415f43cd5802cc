import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Accounts1797811201000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        email text NOT NULL CONSTRAINT users_email_unique UNIQUE,
        name text,
        role text NOT NULL CHECK (role IN ('admin', 'customer')),
        password_hash text NOT NULL,
        disabled boolean NOT NULL DEFAULT false,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON users (id) WHERE role = 'admin';

      CREATE TABLE tokens (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        hash bytea NOT NULL UNIQUE,
        name text,
        expires_at timestamptz(3) NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON tokens (user_id, seq);
      CREATE INDEX ON tokens (expires_at);

      CREATE TABLE password_attempts (
        key text PRIMARY KEY,
        count integer NOT NULL,
        resets_at timestamptz(3) NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE password_attempts, tokens, users');
  }
}
