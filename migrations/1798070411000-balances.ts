import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Balances1798070411000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const part of [ORDERS, PAGES, REFUNDS]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE refunds DROP request_id, DROP credited;
      ALTER TABLE payments DROP page_id;
      DELETE FROM payment_pages WHERE id <> order_id;
      ALTER TABLE payment_pages DROP id, DROP method, DROP amount, ADD PRIMARY KEY (order_id);
      DROP INDEX payment_pages_of_order, orders_by_date;
      ALTER TABLE order_items DROP cancellation, DROP charges;
      UPDATE orders SET payment_status = 'paid' WHERE payment_status = 'partly_paid';
      ALTER TABLE orders DROP search_text, DROP name, DROP phone, DROP staff_note, DROP access_token, DROP deposit,
        DROP cancellation_fee, DROP terms, DROP CONSTRAINT orders_payment_status_check,
        ADD CHECK (payment_status IN ('unpaid', 'paid', 'partly_refunded', 'refunded'));
    `);
  }
}

const ORDERS = String.raw`
  ALTER TABLE orders ADD name text, ADD phone text, ADD staff_note text,
    ADD access_token text NOT NULL DEFAULT replace(gen_random_uuid()::text || gen_random_uuid(), '-', ''),
    -- What checkout asked for, if that was less than the total.
    ADD deposit bigint CHECK (deposit >= 0),
    ADD cancellation_fee bigint NOT NULL DEFAULT 0 CHECK (cancellation_fee >= 0),
    -- The tax rates and percentage discounts under which it is amended. Null if it has none.
    ADD terms jsonb,
    ADD search_text text NOT NULL GENERATED ALWAYS AS (fold_text(
      coalesce(name || ' ', '') || email || coalesce(' ' || regexp_replace(phone, '\D', '', 'g'), '')
        || coalesce(' ' || (billing_address->>'name'), '') || coalesce(' ' || (shipping_address->>'name'), ''))) STORED,
    DROP CONSTRAINT orders_payment_status_check,
    ADD CHECK (payment_status IN ('unpaid', 'partly_paid', 'paid', 'partly_refunded', 'refunded'));
  ALTER TABLE orders ALTER access_token DROP DEFAULT;
  CREATE INDEX orders_by_text ON orders USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256);
  CREATE INDEX orders_by_date ON orders (created_at);

  ALTER TABLE order_items ADD cancellation jsonb,
    -- What each of its units and nights was charged. Null until it is amended.
    ADD charges jsonb;
`;

const PAGES = `
  -- A checkout's page has its order's id. Any other is a payment link.
  ALTER TABLE payment_pages DROP CONSTRAINT payment_pages_pkey, ADD id uuid, ADD method text, ADD amount bigint CHECK (amount > 0);
  UPDATE payment_pages SET id = order_id, method = o.payment_method, amount = o.total FROM orders o WHERE o.id = order_id;
  ALTER TABLE payment_pages ADD PRIMARY KEY (id), ALTER order_id SET NOT NULL, ALTER method SET NOT NULL, ALTER amount SET NOT NULL;
  CREATE INDEX payment_pages_of_order ON payment_pages (order_id);
  CREATE UNIQUE INDEX one_link_at_a_time ON payment_pages (order_id) WHERE id <> order_id AND state <> 'closed';

  ALTER TABLE payments ADD page_id uuid UNIQUE REFERENCES payment_pages ON DELETE CASCADE;
  UPDATE payments SET page_id = page.id FROM payment_pages page WHERE page.order_id = payments.order_id;
`;

const REFUNDS = `
  -- A refund that spans several payments has a row for each. They share the id of the first.
  ALTER TABLE refunds ADD request_id uuid,
    -- How much of it is goodwill, rather than money that the customer was owed.
    ADD credited bigint CHECK (credited BETWEEN 0 AND amount);

  -- So far an order had one payment. What went back beyond its excess was goodwill, unless the order was over by then.
  UPDATE refunds SET request_id = refunds.id, credited = CASE WHEN past.status IN ('cancelled', 'failed') THEN 0
    ELSE least(refunds.amount, greatest(0, refunds.amount + past.earlier - past.excess)) END
  FROM (
    SELECT r.id, o.status, greatest(0, p.amount - o.total) AS excess, coalesce(sum(r.amount) FILTER (WHERE r.status <> 'failed')
      OVER (PARTITION BY r.order_id ORDER BY r.seq ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0) AS earlier
    FROM refunds r JOIN orders o ON o.id = r.order_id JOIN payments p ON p.id = r.payment_id) AS past
  WHERE past.id = refunds.id;
  ALTER TABLE refunds ALTER request_id SET NOT NULL, ALTER credited SET NOT NULL;
`;
