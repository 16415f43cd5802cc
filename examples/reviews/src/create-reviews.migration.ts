import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateReviews implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE reviews (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        -- Checked at the commit, so that the listener can refuse a deletion in plain words first.
        product_id uuid NOT NULL REFERENCES products DEFERRABLE INITIALLY DEFERRED,
        user_id uuid REFERENCES users ON DELETE SET NULL,
        rating integer NOT NULL CHECK (rating BETWEEN 1 AND 5),
        text text,
        created_at timestamptz NOT NULL DEFAULT now(),
        UNIQUE (product_id, user_id)
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE reviews');
  }
}
