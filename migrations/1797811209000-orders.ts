import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Orders1797811209000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE orders (
        id uuid PRIMARY KEY,
        -- Also the order's number.
        seq bigint GENERATED ALWAYS AS IDENTITY (START WITH 1001) UNIQUE,
        -- Orders outlive their carts, users and products.
        cart_id uuid NOT NULL,
        user_id uuid REFERENCES users ON DELETE SET NULL,
        -- Set for good when the order fails, which frees its cart for another.
        freed_cart boolean NOT NULL DEFAULT false,
        status text NOT NULL
          CHECK (status IN ('pending', 'confirmed', 'completed', 'failed', 'cancelled', 'on_hold')),
        payment_status text NOT NULL CHECK (payment_status IN ('unpaid', 'paid', 'partly_refunded', 'refunded')),
        payment_method text NOT NULL,
        email text NOT NULL,
        note text,
        currency text NOT NULL,
        total bigint NOT NULL CHECK (total >= 0),
        -- What really came, which for an order on hold may be another amount or currency.
        paid bigint NOT NULL DEFAULT 0,
        paid_currency text,
        refunded bigint NOT NULL DEFAULT 0,
        shipping_address jsonb,
        billing_address jsonb,
        created_at timestamptz(3) NOT NULL,
        CHECK (refunded BETWEEN 0 AND paid),
        CHECK ((payment_status = 'unpaid') = (paid_currency IS NULL))
      );
      CREATE INDEX ON orders (cart_id);
      CREATE UNIQUE INDEX one_order_a_cart ON orders (cart_id) WHERE NOT freed_cart;
      CREATE INDEX ON orders (user_id, seq) WHERE user_id IS NOT NULL;
      CREATE INDEX ON orders (status, seq) WHERE status NOT IN ('confirmed', 'completed');

      CREATE TABLE order_items (
        id uuid NOT NULL UNIQUE,
        order_id uuid REFERENCES orders ON DELETE CASCADE,
        position integer,
        product_id uuid NOT NULL,
        kind text NOT NULL CHECK (kind IN ('single', 'pool', 'bundle')),
        name text NOT NULL,
        sku text,
        quantity integer NOT NULL CHECK (quantity > 0),
        starts_at timestamptz(3),
        ends_at timestamptz(3) CHECK (ends_at > starts_at),
        units integer NOT NULL,
        price bigint NOT NULL CHECK (price >= 0),
        regular_price bigint NOT NULL,
        parameters jsonb NOT NULL,
        -- A bundle's make-up when it was sold.
        components jsonb NOT NULL,
        PRIMARY KEY (order_id, position)
      );

      CREATE TABLE order_history (
        order_id uuid REFERENCES orders ON DELETE CASCADE,
        seq bigint GENERATED ALWAYS AS IDENTITY,
        event text NOT NULL,
        status text NOT NULL,
        payment_status text NOT NULL,
        note text,
        user_id uuid,
        created_at timestamptz(3) NOT NULL DEFAULT clock_timestamp(),
        PRIMARY KEY (order_id, seq)
      );

      CREATE TABLE payment_pages (
        order_id uuid PRIMARY KEY REFERENCES orders ON DELETE CASCADE,
        state text NOT NULL CHECK (state IN ('wanted', 'open', 'processing', 'closed')),
        -- The gateway's ids for the page, and for the payment made on it.
        reference text UNIQUE,
        payment_reference text UNIQUE,
        url text,
        success_url text NOT NULL,
        cancel_url text,
        expires_at timestamptz(3) NOT NULL,
        held_until timestamptz(3) NOT NULL,
        -- When to ask the gateway, unless it has told us by then.
        check_at timestamptz(3)
      );
      CREATE INDEX ON payment_pages (check_at) WHERE check_at IS NOT NULL;

      CREATE TABLE refunds (
        id uuid PRIMARY KEY,
        seq bigint GENERATED ALWAYS AS IDENTITY,
        order_id uuid NOT NULL REFERENCES orders ON DELETE CASCADE,
        amount bigint NOT NULL CHECK (amount > 0),
        status text NOT NULL CHECK (status IN ('pending', 'succeeded', 'failed')),
        restock boolean NOT NULL,
        reference text UNIQUE,
        failure text,
        check_at timestamptz(3) CHECK ((check_at IS NOT NULL) = (status = 'pending')),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON refunds (order_id, seq);
      CREATE INDEX ON refunds (check_at) WHERE check_at IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE refunds, payment_pages, order_history, order_items, orders');
  }
}
