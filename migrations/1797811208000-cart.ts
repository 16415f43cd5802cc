import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Cart1797811208000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE carts (
        id uuid PRIMARY KEY,
        seq bigint GENERATED ALWAYS AS IDENTITY,
        user_id uuid REFERENCES users ON DELETE CASCADE,
        status text NOT NULL DEFAULT 'open' CHECK (status IN ('open', 'checked_out', 'merged')),
        currency text NOT NULL,
        -- As they were given: each product reads a date in its own time zone.
        from_text text,
        until_text text CHECK ((from_text IS NULL) = (until_text IS NULL)),
        price_changed boolean NOT NULL DEFAULT false,
        checked_out_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON carts (user_id, seq) WHERE user_id IS NOT NULL;

      CREATE TABLE cart_items (
        id uuid PRIMARY KEY,
        seq bigint GENERATED ALWAYS AS IDENTITY,
        cart_id uuid NOT NULL REFERENCES carts ON DELETE CASCADE,
        -- No foreign key: when a product goes, its line must stay and stop the checkout, not quietly vanish.
        product_id uuid NOT NULL,
        name text NOT NULL,
        is_pool boolean NOT NULL,
        quantity integer NOT NULL CHECK (quantity > 0),
        starts_at timestamptz(3),
        ends_at timestamptz(3) CHECK (ends_at > starts_at),
        has_own_dates boolean NOT NULL,
        units integer NOT NULL CHECK (units > 0),
        price bigint NOT NULL CHECK (price >= 0),
        regular_price bigint NOT NULL CHECK (regular_price >= 0),
        parameters jsonb NOT NULL,
        needs_dates boolean NOT NULL CHECK (NOT needs_dates OR starts_at IS NULL),
        CHECK ((starts_at IS NULL) = (ends_at IS NULL))
      );
      CREATE INDEX ON cart_items (cart_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE cart_items, carts');
  }
}
