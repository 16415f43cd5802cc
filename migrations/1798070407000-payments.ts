import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Payments1798070407000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE payments (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        order_id uuid NOT NULL REFERENCES orders ON DELETE CASCADE,
        method text NOT NULL,
        -- What really came, which for an order on hold may be another amount or currency than its own.
        amount bigint NOT NULL CHECK (amount >= 0),
        currency text NOT NULL,
        -- The gateway's id for it.
        reference text UNIQUE,
        note text,
        created_at timestamptz(3) NOT NULL DEFAULT clock_timestamp(),
        UNIQUE (order_id, id)
      );

      INSERT INTO payments (order_id, method, amount, currency, reference, note, created_at)
      SELECT o.id, o.payment_method, o.paid, o.paid_currency, page.payment_reference,
        CASE WHEN step.event = 'paid' THEN step.note END, coalesce(step.created_at, o.created_at)
      FROM orders o LEFT JOIN payment_pages page ON page.order_id = o.id
      LEFT JOIN LATERAL (
        SELECT * FROM order_history WHERE order_id = o.id AND payment_status <> 'unpaid' ORDER BY seq LIMIT 1) step ON true
      WHERE o.paid_currency IS NOT NULL AND o.total + o.paid > 0 ORDER BY o.seq;

      ALTER TABLE refunds ADD payment_id uuid;
      UPDATE refunds SET payment_id = payments.id FROM payments WHERE payments.order_id = refunds.order_id;
      ALTER TABLE refunds ALTER payment_id SET NOT NULL,
        ADD FOREIGN KEY (order_id, payment_id) REFERENCES payments (order_id, id) ON DELETE CASCADE;

      -- Whoever writes a refund holds its order's lock, so the sum can't change meanwhile.
      CREATE FUNCTION check_refunds() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        IF (SELECT sum(amount) FROM refunds WHERE order_id = NEW.order_id AND payment_id = NEW.payment_id AND status = 'succeeded')
          > (SELECT amount FROM payments WHERE id = NEW.payment_id)
        THEN
          RAISE check_violation USING MESSAGE = format('More is refunded than came with the payment %s', NEW.payment_id);
        END IF;
        RETURN NULL;
      END $$;
      CREATE TRIGGER refunds_within_payment AFTER INSERT OR UPDATE ON refunds
      FOR EACH ROW WHEN (NEW.status = 'succeeded') EXECUTE FUNCTION check_refunds();

      ALTER TABLE orders DROP paid, DROP paid_currency, DROP refunded;
      ALTER TABLE payment_pages DROP payment_reference;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE payment_pages ADD payment_reference text UNIQUE;
      UPDATE payment_pages page SET payment_reference = p.reference FROM payments p WHERE p.order_id = page.order_id;

      ALTER TABLE orders ADD paid bigint NOT NULL DEFAULT 0, ADD paid_currency text, ADD refunded bigint NOT NULL DEFAULT 0;
      UPDATE orders o SET
        paid = (SELECT coalesce(sum(amount), 0) FROM payments WHERE order_id = o.id),
        paid_currency = (SELECT coalesce(min(currency), o.currency) FROM payments WHERE order_id = o.id),
        refunded = (SELECT coalesce(sum(amount), 0) FROM refunds WHERE order_id = o.id AND status = 'succeeded')
      WHERE payment_status <> 'unpaid';
      ALTER TABLE orders ADD CHECK (refunded BETWEEN 0 AND paid), ADD CHECK ((payment_status = 'unpaid') = (paid_currency IS NULL));

      DROP FUNCTION check_refunds CASCADE;
      ALTER TABLE refunds DROP payment_id;
      DROP TABLE payments;
    `);
  }
}
